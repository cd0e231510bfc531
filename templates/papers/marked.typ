{## `question` as a key answers it, under `label`: its statement, data, working and marks. ##}
{% set solution = question.solution %}
{% set opening %}{% if label %}#strong[{{ label }}]#h(0.3em){% endif %}{% endset %}

#posed[{{ question.statement | after(opening) }}{% if question.marks and question.divides_marks %}#aside[\[{{ question.marks.words }}\]]{% endif %}]
{{ question.figures }}
{% if solution %}
{% for list in solution.lists %}
#listing([{{ list.lead }}],
{% for datum in list.data %}
  [{{ [datum.name, datum.value] | select | map("bare") | join(", ") }}{% if datum.source %} #cited[{{ datum.source }}]{% endif %}],
{% endfor %}
)
{% endfor %}
{% for step in solution.steps %}

#scored[{{ step.label }}{% if step.heading %}\. {{ step.heading }}{% endif %}][{{ step.marks.figure if step.marks else "" }}]
{{ step.body }}
{% endfor %}

{{ question.answer }}

{{ solution.figures }}
{% elif question.parts %}
{{ question.answer }}
{% else %}
#block(width: 100%, sticky: true, below: 0pt, award[{{ question.marks.figure if question.marks else "" }}])
#block(width: 100%, above: 0pt)[{{ question.answer or "–" }}]
{% endif %}
{% for part in question.parts %}
{% with question = part, label = part.number %}
{% include "papers/marked.typ" %}
{% endwith %}
{% endfor %}
