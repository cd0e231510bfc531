{## `question` as a key answers it, under `label`: its statement, data, working and marks. ##}
{% set solution = question.solution %}
{% set is_split = solution or question.parts %}
{% set opening %}{% if label %}#strong[{{ label }}]#h(0.3em){% endif %}{% endset %}

#posed[{{ question.statement | after(opening) }}{% if question.marks and is_split %}#aside[\[{{ question.marks.words }}\]]{% endif %}]
{{ question.figures }}
{% if solution %}
{% set given = solution.given | rejectattr("is_repeated") | list %}
{% set assumed = solution.assumed | rejectattr("is_repeated") | list %}
{% for name, data, from in [("Data", given, ""), ("Found", solution.carried, "in part "), ("Assume", assumed, "")] if data %}
#listing([{{ name }}],
{% for datum in data %}
  [{% if datum.name %}{{ datum.name }}, {% endif %}{{ datum.value }}{% if datum.source %} #cited[{{ from }}{{ datum.source }}]{% endif %}],
{% endfor %}
)
{% endfor %}
{% if solution.answers %}
#listing([To find],
{% for answer in solution.answers %}
  [{{ [answer.name, answer.symbol] | select | map("bare") | join(", ") }}],
{% endfor %}
)
{% endif %}
{% for step in solution.steps %}

#scored[Step {{ loop.index }}{% if step.heading %}\. {{ step.heading }}{% endif %}][{{ step.marks.figure if step.marks else "" }}]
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
