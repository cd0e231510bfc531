{## The scheme of valuation of a paper: for each step its formula, its result and its marks. ##}
{% set line_width = (page.width - 84) / 3.53 %}
{% include "papers/page.typ" %}
#set text(size: 10pt)
#set par(justify: false, leading: 0.5em, spacing: 0.6em)
#set list(indent: 0pt, spacing: 0.5em)
#set enum(indent: 0pt, spacing: 0.5em)
#set page(margin: (x: 15mm, top: 15mm, bottom: 18mm), footer: footer[{{ footer.left }}][{{ footer.right }}])
#let subheading(body) = block(sticky: true, strong(body))
#let tall(body) = box(inset: (y: 0.63em), body)
// A formula moves to the next line whole, if it fits on one.
#let run-on(..lines) = {
  set par(leading: 0.85em)
  lines.pos().map(line => box({ set par(leading: 0.45em); line })).join(h(1.6em, weak: true) + sym.zws)
}
{% block style %}{% endblock %}

#centred[
{% if course.institution %}
#text(size: 12pt, weight: "bold")[{{ course.institution }}]

{% endif %}
#strong[{{ code_and_subject }}]

{{ full_title }}
]
#block(above: 1em, below: 0.7em)[#text(size: 12pt, weight: "bold")[{{ scheme_title }}] #h(1fr) {{ maximum }}]
#table(
  columns: (37mm, 1fr, 13mm), stroke: 0.4pt + rule-colour, inset: (x: 1.4mm, y: 1.25mm),
  align: (left + horizon, left + horizon, center + horizon),
  table.header(..({% for head in table_heads %}[{{ head }}], {% endfor %}).map(strong)),
{% for section in sections %}
{% if section.title or section.number %}
  table.header(level: 2, repeat: false, table.cell(colspan: 3, align: center, strong[{% if section.title %}{{ section.title }} {% else %}{{ section.label }} {{ section.instruction }} {% endif %}{{ section.after_title }}])),
{% endif %}
{% for question in section.questions %}
{% for row in question.rows %}
{% set marks %}{% if row.marks %}{{ ("\\[" ~ row.marks.figure ~ "\\]") | safe if row.kind == "total" else row.marks.figure }}{% endif %}{% endset %}
{% set body %}{% if row.lines %}#run-on({% for line in row.lines %}[{{ line }}], {% endfor %}){% endif %}{{ row.body }}{% endset %}
{% set may_break = "true" if row.body | plain | length > 600 or row.lines | length > 20 else "false" %}
{% if row.number %}
{## A header is never left at the foot of a page. ##}
  table.header(level: {{ 3 if loop.first else 4 }}, repeat: false, table.cell(colspan: 2, fill: tint)[#strong[{{ row.number }}]#h(0.5em) #emph[{{ row.heading }}]], table.cell(fill: tint, strong[{{ marks }}])),
{% if row.kind == "answer" %}
  table.cell(colspan: 2, breakable: {{ may_break }})[{{ body or "–" }}], [],
{% endif %}
{% else %}
  [{{ row.heading }}], table.cell(breakable: {{ may_break }})[{{ body }}], [{{ marks }}],
{% endif %}
{% endfor %}
{% endfor %}
{% endfor %}
)
