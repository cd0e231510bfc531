{## The key of a paper: each answer with the marks of its steps, and then the table of marks. ##}
{% set compact = page.is_compact %}
{## A column has no room for the table that a board may ask for. ##}
{% set is_table = is_table and not compact %}
{% set line_width = (page.width - 44) / 6.72 if compact else (33 if is_table else 38.5) + (page.width - 210) / 3.9 %}
{% set name = full_title %}
{% set kind = key_title %}
{% include "papers/page.typ" %}
{% with gutter = 3 if is_table else 0 %}
{% include "papers/marking.typ" %}
{% endwith %}
{% if compact %}
{% include "papers/compact.typ" %}
{% endif %}
#set page(footer: footer[{{ footer.left }}][{{ footer.right }}])
{% block style %}{% endblock %}

#{{ "masthead" if compact else "" }}[
{% include "papers/heading.typ" %}
#ruled[#strong[{{ kind }}] #h(1fr) {{ maximum }}]
]
{% if examiners %}
#strong[{{ examiners_title }}]
#text(size: {{ 9.5 if compact else 10 }}pt)[
{% with typst_lines = examiners | map("bare") | list %}
{% include "papers/examiners.md" %}
{% endwith %}
]
{% endif %}
{% if grid %}
#block(sticky: true, strong[{{ grid.title }}])
{{ grid.table | width(line_width + 2 if compact else 42) }}
{% endif %}
{% if is_table %}
#table(
  columns: (10mm, 13mm, 1fr, margin + 3mm), stroke: 0.5pt, inset: (x: 1.5mm, y: 2mm), align: (center, center, left, center),
  table.header(..({% for head in table_heads %}[{{ head }}]{{ "" if loop.last else ", " }}{% endfor %}).map(name => table.cell(align: center + horizon, text(size: 10pt, strong(name))))),
{% for section in sections %}
{% if section.number %}
  table.header(level: 2, repeat: false, strong[{{ section.number }}], [], strong[{{ section.instruction }}], strong[{{ section.total }}]),
{% endif %}
{% for answered in section.questions %}
  strong[{{ answered.number }}], strong[{{ answered.letter }}], [
{% with question = answered.question, label = "" %}
{% include "papers/marked.typ" %}
{% endwith %}
  ], [],
{% endfor %}
{% endfor %}
)
{% else %}
#block(sticky: true, width: 100%, below: {{ 0.6 if compact else 0 }}em, align(right, box(width: {{ "auto" if compact else "margin" }}, align(center, text(size: 9.5pt, fill: accent-colour, strong[{{ words.marks }}])))))
#pad(right: margin)[
{% for section in sections %}
{% if section.title %}
#division[{{ section.title }} {{ section.after_title }}]
{% elif section.number and compact %}
#division[{{ section.label }} {{ section.instruction }} {{ section.after_title }}]
{% endif %}
{% for answered in section.questions %}
{% with question = answered.question, label = answered.label %}
{% include "papers/marked.typ" %}
{% endwith %}
{% endfor %}
{% endfor %}
]
{% endif %}

{% include "papers/tally.typ" %}
