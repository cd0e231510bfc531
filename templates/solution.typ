{## One `solution`. `show_marks` prints the marks of each step. ##}
{% macro data(list, from="") %}
{% for datum in list %}{% if datum.name %}{{ datum.name }} {% endif %}{{ datum.value }}{% if datum.source %} ({{ from }}{{ datum.source }}){% endif %}{% if loop.last %}\.{% else %}\; {% endif %}{% endfor %}
{% endmacro %}
{% macro sentence(list) %}
{{ list.lead }}{% if list.data %}: {{ data(list.data) }}{% else %}.{% endif %}
{% endmacro %}

#given{{ "(breakable: true)" | safe if solution.given | length + solution.assumed | length > 30 else "" }}[#strong[{{ solution.title }}.]
{% if solution.opening %}
{{ sentence(solution.opening) }}
{% endif %}
{% for list in solution.premises %}

{{ sentence(list) }}
{% endfor %}
]
{## A line that ends before a long formula would be stretched if it were justified. ##}
#[#set par(justify: false)
{% for step in solution.steps %}
{% set heading %}{% if step.number %}{{ step.number }}\. {% endif %}{{ step.heading }}{% endset %}
{% set marks %}{% if show_marks and step.marks %}\[{{ step.marks.words }}\]{% endif %}{% endset %}

{% if compact and (heading or marks) %}
{% set opening %}#run-in[{{ heading }}{{ "\\." | safe if step.heading and (step.heading | plain)[-1] not in ".?!:" else "" }}{{ " " if marks else "" }}{{ marks }}]{% endset %}
#v(0.8em, weak: true)
{{ step.body | after(opening) }}
{% else %}
{% if heading or marks %}
#step[{{ heading }}][{{ marks }}]
{% endif %}
{{ step.body }}
{% endif %}
{% endfor %}
]
{% if solution.shows_summary and compact %}

#results[#run-in[{{ solution.summary_title }}.]
{% for answer in solution.answers %}
#result[{{ answer.name }}][{{ answer.symbol }}][{{ answer.value }}]{{ "\\." | safe if loop.last else "\\;" | safe }}
{% endfor %}
]
{% elif solution.shows_summary %}

#results{{ "(breakable: true)" | safe if solution.answers | length > 10 else "" }}[
#text(fill: accent-colour, weight: "bold")[{{ solution.summary_title }}]
{% for answer in solution.answers %}

#result[{{ answer.name }}][{{ answer.symbol }}][{{ answer.value }}]
{% endfor %}
]
{% endif %}
{{ solution.figures }}
