{## A course plan as a table, and then a page for each period that has more than a topic. ##}
{% set line_width = 41.5 + (page.width - 210) / 3.9 %}
{% set name = title %}
{% include "papers/page.typ" %}
#set page(footer: footer[{{ footer.left }}][{{ footer.right }}])
#let caption(body) = block(width: 100%, sticky: true, above: 1.5em, below: 0.8em, inset: (bottom: 0.35em), stroke: (bottom: 0.5pt + rule-colour), {
  show heading: set text(size: 12pt, fill: accent-colour)
  body
})
#let frame = table.with(stroke: 0.5pt + rule-colour, inset: (x: 0.6em, y: 0.5em))
{% block style %}{% endblock %}

{% include "papers/heading.typ" %}
{% if has_syllabus %}
#caption(heading[{{ words.syllabus }}])
{% for module in modules if module.syllabus %}
{% if module.number %}
#block(sticky: true, above: 1.1em, below: 0.65em)[#strong[{{ module.heading }}] #h(1fr) {{ module.length }}]
{% endif %}
{{ module.syllabus }}

{% endfor %}
{% endif %}
{% for list in book_lists %}
#caption(heading[{{ list.title }}])
#enum(
{% for each in list.books %}
  [{{ each }}],
{% endfor %}
)
{% endfor %}

#caption(heading[{{ table_title }}])
#frame(
  columns: (auto, {% if has_modules %}auto, {% endif %}1fr, {% if has_methods %}auto, {% endif %}{% if has_dates %}auto, {% endif %}),
  align: (x, y) => if x < {{ 2 if has_modules else 1 }} { center } else { left },
  table.header(..({% for head in table_heads %}[{{ head }}], {% endfor %}).map(name => table.cell(fill: tint, strong(name)))),
{% for module in modules %}
{% for period in module.periods %}
  {% for cell in period.cells %}[{{ cell }}], {% endfor %}

{% endfor %}
{% if module.assignment %}
  table.cell(colspan: {{ table_heads | length }}, fill: tint, emph[{{ module.assignment }}]),
{% endif %}
{% endfor %}
)
{% for module in modules %}
{% for period in module.periods if period.has_page %}
{% include "papers/period.typ" %}
{% endfor %}
{% endfor %}
