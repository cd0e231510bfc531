{## Every student's givens and answers, a table for each problem. ##}
{% set line_width = 40 %}
{% set has_names = students | selectattr("name") | list | length > 0 %}
{% set most = 12 if has_names else 15 %}
{% include "papers/page.typ" %}
#set page(margin: (x: 14mm, top: 15mm, bottom: 18mm), footer: footer[{{ course.code }}][Answers of the class])
{% block style %}{% endblock %}

#centred[
#strong[{{ [course.code, course.title] | select | map("bare") | join(" — ") }}]

#text(size: 13.5pt, weight: "bold")[Answers to {{ title }}]

#text(size: 9.5pt)[The shaded columns are the givens that differ from sheet to sheet.]
]
#set text(size: 9pt)
{% for table in tables %}
{% for columns in table.columns | batch(most) %}
{% set first = loop.index0 * most %}
{% set lead = 2 if has_names else 1 %}
#whole(above: 1.6em, table(
  columns: {{ lead + columns | length }}, stroke: 0.4pt + rule-colour, inset: (x: 0.5em, y: 0.33em),
  align: (x, y) => horizon + if x < {{ lead }} { left } else { center },
  fill: (x, y) => if y > 0 and ({{ "false, " * lead }}{% for column in columns %}{{ "true" if column.is_given else "false" }}, {% endfor %}).at(x) { tint },
  table.header(
    table.cell(colspan: {{ lead + columns | length }}, stroke: (top: none, x: none), inset: (x: 0pt, y: 0.5em), text(size: 11pt, strong[Problem {{ table.number }}{{ ", continued" if first else "" }}])),
    strong[Reg. No.], {% if has_names %}strong[Name], {% endif %}

{% for column in columns %}
    [{{ column.part }} {{ column.symbol }}{% if column.unit %} \ {{ column.unit }}{% endif %}],
{% endfor %}
  ),
{% for student in students %}
  [{{ student.register }}], {% if has_names %}[{{ student.name }}], {% endif %}{% for text in table.rows[loop.index0][first:first + most] %}[{{ text }}], {% endfor %}

{% endfor %}
))
{% endfor %}
{% endfor %}
