{## The pages of one `period`. ##}

#pagebreak()
#frame(columns: (auto, 1fr),
  table.cell(colspan: 2, fill: tint, inset: 0.8em, {
    show heading: set text(size: 14pt, fill: accent-colour)
    heading[{{ period.heading }}]
  }),
{% for detail in period.details %}
  strong[{{ detail.label }}], [{{ detail.value | width(34) }}],
{% endfor %}
)
{% if period.content %}
#caption(heading(level: 2)[{{ words.content }}])
{% endif %}
{% for each in period.content %}

{% if each.theory %}
{% if each.theory.heading %}
#subheading[{{ each.theory.heading }}]
{% endif %}
#[{{ each.theory.body | ragged }}{{ each.theory.body }}]
{% else %}
{% with question = each.question %}
{% if each.is_short %}
#subheading[{{ each.label }} {{ question.stem }}]{{ question.choices }}
{% else %}
{% set opening %}#strong[{{ each.label }}]{% endset %}
#subquestion[{{ question.statement | ragged }}{{ question.statement | after(opening) }}]
{% endif %}
{{ question.figures }}
{% include "answer.typ" %}
{% endwith %}
{% endif %}
{% endfor %}
{% if period.links %}

#caption(heading(level: 2)[{{ words.links }}])
#list(
{% for link in period.links %}
  [{{ link }}],
{% endfor %}
)
{% endif %}
{% if period.tutorial %}

#caption(heading(level: 2)[{{ words.tutorial }}])
{% endif %}
{% for problem in period.tutorial %}

{% if problem.solved %}
{% set number %}#strong[{{ problem.number }}]{% endset %}
{% with question = problem.solved %}
#subquestion[{{ question.statement | ragged }}{{ question.statement | after(number) }}]
{{ question.figures }}
{% include "answer.typ" %}
{% endwith %}
{% else %}
{% include "papers/problem.typ" %}
{% endif %}
{% endfor %}
{% if period.summary %}

#caption(heading(level: 2)[{{ words.summary }}])
{{ period.summary }}
{% endif %}
