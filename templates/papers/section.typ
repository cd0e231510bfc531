{## One `section` of a paper. Each question is a table of its own, so that no page break falls inside it. ##}
{% from "papers/styled.typ" import styled %}
{% set has_letters, is_ruled, shows_marks = section.has_letters, table.is_ruled, section.shows_marks %}
{% set last_heads = ([table.marks_head] if shows_marks else []) + table.column_heads %}
{% set last = last_heads | length %}
{% set width = 3 if has_letters else 2 %}
#let lines = table.with(
  columns: ({{ 14 if is_ruled else 9 }}mm, {% if has_letters %}8mm, {% endif %}1fr, {% for head in last_heads %}{{ [11, [3 * head | length, 21] | min] | max if is_ruled else 11 }}mm, {% endfor %}),
{% if is_ruled %}
  stroke: (top: 0.5pt, x: 0.5pt, bottom: none), inset: (x: 0.35em, y: 0.55em), align: (x, y) => if x == {{ width - 1 }} { left } else { center },
{% else %}
  stroke: none, inset: (x: 0pt, y: 0.42em), align: (x, y) => if x < {{ width }} { left } else { right + bottom },
{% endif %}
)
{% macro heads() %}
{% for head in last_heads %}strong[{{ head }}], {% endfor %}
{% endmacro %}
{% if section.title %}
#division[{% if section.title_in_capitals %}#upper[{{ section.title }}]{% else %}{{ section.title }}{% endif %} {{ section.after_title }}]
{% endif %}
{% if section.number %}
{% if loop.first and not is_ruled %}
#block(sticky: true, width: 100%, align(right, strong[{{ table.marks_head }}]))
{% endif %}
#block(sticky: true, above: {{ 0.8 if loop.first else 1.5 }}em, below: 0.5em, strong(grid(
  columns: (9mm, 1fr, auto), [{{ section.label }}], [{{ section.instruction }}], [{{ section.total }}],
)))
{% elif section.instruction %}
#block(sticky: true, width: 100%, centred(emph[{{ section.instruction }}]))
{% elif not section.title %}
#v(1.2em, weak: true)
{% endif %}
{% for question in section.questions %}
{% set stands_apart = shows_marks and not (is_ruled or loop.first or question.is_alternative or section.number) %}
#whole(above: {{ 0.7 if stands_apart else 0 }}em, below: 0pt, sticky: {{ "true" if section.has_alternatives and not question.is_alternative and not is_ruled else "false" }}, lines(
{% if question.module and is_ruled %}
  table.cell(colspan: {{ width }}, align: center, strong[{{ question.module_heading }}]), {{ heads() }}
{% elif question.module %}
  table.cell(colspan: {{ width + last }}, align: center, strong[{{ question.module_heading }}]),
{% elif loop.first and is_ruled %}
  table.cell(colspan: {{ width - 1 }}, strong[{{ table.number_head }}]), table.cell(align: center, strong[{{ table.question_head }}]), {{ heads() }}
{% elif question.is_alternative %}
  table.cell(colspan: {{ width + last }}, align: center, {{ styled(table.alternative) }}),
{% endif %}
{% for asked in question.rows %}
{% set is_first = loop.first %}
{% for label in [asked.number] + ([asked.letter] if question.has_letters else []) %}
  {% if label or is_first %}[{{ label }}]{% else %}table.cell(stroke: (top: none))[]{% endif %},
{% endfor %}
  table.cell(colspan: {{ 2 if has_letters and not question.has_letters else 1 }}, align: left)[#set par(justify: true, linebreaks: "optimized");{{ asked.statement | ragged }}
{% set labels = [asked.part, asked.subpart] if asked.subpart else [asked.part] if asked.part else [] %}
{% for label in labels %}#numbered[{{ label }}][{% endfor %}{{ asked.statement }}
{{ asked.figures }}{% for label in labels %}]{% endfor %}],
{% if is_ruled %}
  [{{ asked.marks }}], {% for cell in asked.cells %}[{{ cell }}], {% endfor %}

{% elif shows_marks %}
  [{% if asked.marks %}\({{ asked.marks }}){% endif %}],
{% endif %}
{% endfor %}
{% if is_ruled %}
  table.hline(stroke: 0.5pt),
{% endif %}
))
{% endfor %}
