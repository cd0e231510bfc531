{## The key of a paper: each answer with the marks of its steps, and then the table of marks. ##}
{% set is_table = pattern == "msbte" %}
{% set line_width = 33 if is_table else 38.5 %}
{% set name %}{{ title }}{% if version %} (Set {{ version }}){% endif %}{% if session %}, {{ session }}{% endif %}{% endset %}
{% set kind = "Model answer" if is_table else "Scheme and solutions" if pattern == "vtu" else "Answer key" %}
{% include "papers/page.typ" %}
{% with gutter = 3 if is_table else 0 %}
{% include "papers/marking.typ" %}
{% endwith %}
#set page(footer: footer[{{ course.code }}][{{ kind }}{% if version %}, Set {{ version }}{% endif %}])
{% block style %}{% endblock %}

{% include "papers/heading.typ" %}
#ruled[#strong[{{ kind }}] #h(1fr) Maximum marks: {{ total }}]
{% if is_table %}
#strong[Instructions to examiners]
#text(size: 10pt)[
{% include "papers/examiners.md" %}
]
#table(
  columns: (10mm, 13mm, 1fr, margin + 3mm), stroke: 0.5pt, inset: (x: 1.5mm, y: 2mm), align: (center, center, left, center),
  table.header(..([Q. No.], [Sub Q.~N.], [Answer], [Marking Scheme]).map(name => table.cell(align: center + horizon, text(size: 10pt, strong(name))))),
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
#block(sticky: true, width: 100%, below: 0pt, align(right, box(width: margin, align(center, text(size: 9.5pt, fill: accent-colour, strong[Marks])))))
#pad(right: margin)[
{% for section in sections %}
{% if section.title %}
#division[{{ section.title }} \({{ section.arithmetic }} marks)]
{% endif %}
{% for answered in section.questions %}
{% with question = answered.question, label = "Q" ~ answered.reference %}
{% include "papers/marked.typ" %}
{% endwith %}
{% endfor %}
{% endfor %}
]
{% endif %}

{% include "papers/tally.typ" %}
