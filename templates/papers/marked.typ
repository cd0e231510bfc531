{## `question` as a key answers it, under `label`: its statement, data, working and marks. ##}
{% set solution = question.solution %}
{% set opening %}{% if label %}#strong[{{ label }}]#h(0.3em){% endif %}{% endset %}

{% with line_width = line_width - 1 %}
{## The marks of a question with choices stand beside them. ##}
{% set choices %}{% if question.choices %}#block(width: 100% + {{ 0.4 if compact else 0.6 }}em, sticky: true, below: 0pt, award[{{ question.marks.figure if question.marks else "" }}])#block(width: 100%, above: 0pt)[{{ question.choices }}]{% endif %}{% endset %}
#posed[{{ question.statement | ragged }}{{ question.stem | after(opening) }}{% if question.marks and question.divides_marks %}#aside[\[{{ question.marks.words }}\]]{% endif %}{{ choices }}]
{% endwith %}
{{ question.figures }}
{% if solution %}
{% for list in solution.lists %}
#listing([{{ list.lead }}],
{% for datum in list.data %}
  [{{ [datum.name, datum.value] | select | map("bare") | join(", ") }}{% if datum.source %} #cited[{{ datum.source }}]{% endif %}],
{% endfor %}
)
{% endfor %}
{## A line that ends before a long formula would be stretched if it were justified. ##}
#[#set par(justify: false)
{% for step in solution.steps %}
{% set heading %}{{ step.label }}{% if step.heading %}\. {{ step.heading }}{% endif %}{% endset %}

{% if compact %}
{% set opening %}#run-in[{{ heading }}{{ "" if step.heading and (step.heading | plain)[-1] in ".?!:" else "\\." | safe }}]{% endset %}
#award-next[{{ step.marks.figure if step.marks else "" }}]
{{ step.body | after(opening) }}
{% else %}
#scored[{{ heading }}][{{ step.marks.figure if step.marks else "" }}]
{{ step.body }}
{% endif %}
{% endfor %}
]

#[{{ question.answer | ragged }}{{ question.answer }}]

{{ solution.figures }}
{% elif question.parts or question.choices %}
{{ question.answer }}
{% else %}
#block(width: 100%, sticky: true, below: 0pt, award[{{ question.marks.figure if question.marks else "" }}])
#block(width: 100%, above: 0pt)[{{ question.answer | ragged }}{{ question.answer or "–" }}]
{% endif %}
{% for part in question.parts %}
{% with question = part, label = part.number %}
{% include "papers/marked.typ" %}
{% endwith %}
{% endfor %}
