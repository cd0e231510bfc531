{## The pages of one `period`. ##}

#pagebreak()
#frame(columns: (auto, 1fr),
  table.cell(colspan: 2, fill: tint, inset: 0.8em, {
    show heading: set text(size: 14pt, fill: accent-colour)
    heading[{{ "Periods" if "–" in period.number else "Period" }} {{ period.number }}: {{ period.topic }}]
  }),
{% for label, value in [("Module", module.number), ("Date", period.date), ("Objective", period.objective), ("Recap", period.recap), ("Method", period.method)] if value %}
  strong[{{ label }}], [{{ value | width(34) }}],
{% endfor %}
)
{% if period.content %}
#caption(heading(level: 2)[Content])
{% endif %}
{% for each in period.content %}

{% if each.theory %}
{% if each.theory.heading %}
#subheading[{{ each.theory.heading }}]
{% endif %}
{{ each.theory.body }}
{% else %}
{% with question = each.question %}
{% if each.is_short %}
#subheading[{{ question.statement }}]
{% else %}
#subquestion[{{ question.statement | after("#strong[Example.]" | safe) }}]
{% endif %}
{{ question.figures }}
{% include "answer.typ" %}
{% endwith %}
{% endif %}
{% endfor %}
{% if period.links %}

#caption(heading(level: 2)[Links])
#list(
{% for link in period.links %}
  [{{ link }}],
{% endfor %}
)
{% endif %}
{% if period.tutorial %}

#caption(heading(level: 2)[Tutorial problems])
{% endif %}
{% for problem in period.tutorial %}

{% if problem.solved %}
{% set number %}#strong[{{ problem.number }}]{% endset %}
{% with question = problem.solved %}
#subquestion[{{ question.statement | after(number) }}]
{{ question.figures }}
{% include "answer.typ" %}
{% endwith %}
{% else %}
{% include "papers/problem.typ" %}
{% endif %}
{% endfor %}
{% if period.summary %}

#caption(heading(level: 2)[Summary])
{{ period.summary }}
{% endif %}
