{## A course plan as a table, and then a page for each period that has more than a topic. ##}
{% set line_width = 41.5 %}
{% set name = title %}
{% include "papers/page.typ" %}
#set page(footer: footer[{{ course.code }}][])
#let caption(body) = block(width: 100%, sticky: true, above: 1.5em, below: 0.8em, inset: (bottom: 0.35em), stroke: (bottom: 0.5pt + rule-colour), {
  show heading: set text(size: 12pt, fill: accent-colour)
  body
})
#let frame = table.with(stroke: 0.5pt + rule-colour, inset: (x: 0.6em, y: 0.5em))
{% block style %}{% endblock %}

{% include "papers/heading.typ" %}
{% if modules | selectattr("syllabus") | list %}
#caption(heading[Syllabus])
{% for module in modules if module.syllabus %}
{% if module.number %}
#block(sticky: true, above: 1.1em, below: 0.65em)[#strong[Module {{ module.number }}{% if module.title %}: {{ module.title }}{% endif %}] #h(1fr) {{ module.total }} {{ "period" if module.total == 1 else "periods" }}]
{% endif %}
{{ module.syllabus }}

{% endfor %}
{% endif %}
{% for label, list in [("Text books", books), ("References", references)] if list %}
#caption(heading[{{ label }}])
#enum(
{% for each in list %}
  [{{ each }}],
{% endfor %}
)
{% endfor %}

{% set width = 2 + [has_modules, has_methods, has_dates] | select | list | length %}
#caption(heading[Plan of {{ total }} {{ "period" if total == 1 else "periods" }}])
#frame(
  columns: (auto, {% if has_modules %}auto, {% endif %}1fr, {% if has_methods %}auto, {% endif %}{% if has_dates %}auto, {% endif %}),
  align: (x, y) => if x < {{ 2 if has_modules else 1 }} { center } else { left },
  table.header(..([Period], {% if has_modules %}[Module], {% endif %}[Topic], {% if has_methods %}[Method], {% endif %}{% if has_dates %}[Date], {% endif %}).map(name => table.cell(fill: tint, strong(name)))),
{% for module in modules %}
{% for period in module.periods %}
  [{{ period.number }}], {% if has_modules %}[{{ module.number }}], {% endif %}[{{ period.topic }}], {% if has_methods %}[{{ period.method }}], {% endif %}{% if has_dates %}[{{ period.date }}], {% endif %}

{% endfor %}
{% if module.assignment %}
  table.cell(colspan: {{ width }}, fill: tint, emph[{{ module.assignment }}]),
{% endif %}
{% endfor %}
)
{% for module in modules %}
{% for period in module.periods if period.has_page %}
{% include "papers/period.typ" %}
{% endfor %}
{% endfor %}
