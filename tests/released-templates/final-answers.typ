{## The results of a paper's calculations, on one page. ##}
{% from "papers/results.typ" import answers, values %}
{% set line_width = 40 %}
{% include "papers/page.typ" %}
#set page(margin: 16mm)
{% block style %}{% endblock %}

#let sheet = [
#centred[
#strong[{{ [course.code, course.title] | select | map("bare") | join(" — ") }}]

{{ title }}{% if version %} (Set {{ version }}){% endif %}{% if session %}, {{ session }}{% endif %}


#text(size: 1.25em, weight: "bold")[Final answers]
]
#table(columns: (auto, 1fr, auto), stroke: 0.5pt + rule-colour, inset: (x: 0.6em, y: 0.55em), align: (left, left, center),
  table.header(..([Question], [Answers], [Marks]).map(name => table.cell(fill: tint, strong(name)))),
{% for section in sections %}
{% for answered in section.questions if answered.results %}
  strong[{{ answered.reference }}], [#set par(spacing: 0.62em)
{% for each in answered.results %}
{{ each.part }} {{ answers(each.answers) }}

{% if each.assumed %}
#text(size: 0.88em, fill: luma(70))[#emph[Assumed:] {{ values(each.assumed) }}]

{% endif %}
{% endfor %}
  ], [{{ answered.question.marks.figure }}],
{% endfor %}
{% endfor %}
)
]
// The largest type in which it fits.
#context {
  let fits(size) = size == 7pt or measure(text(size: size, sheet), width: page.width - 32mm).height <= page.height - 32mm
  text(size: (11pt, 10pt, 9pt, 8pt, 7pt).find(fits), sheet)
}
