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
{% for step in solution.steps %}

{% if step.heading or (show_marks and step.marks) %}
#step[{% if step.number %}{{ step.number }}\. {% endif %}{{ step.heading }}][{% if show_marks and step.marks %}\[{{ step.marks.words }}\]{% endif %}]
{% endif %}
{{ step.body }}
{% endfor %}
{% if solution.shows_summary %}

#results{{ "(breakable: true)" | safe if solution.answers | length > 16 else "" }}[
#text(fill: accent-colour, weight: "bold")[{{ solution.summary_title }}]
{% for answer in solution.answers %}

#result[{{ answer.name }}][{{ answer.symbol }}][{{ answer.value }}]
{% endfor %}
]
{% endif %}
{{ solution.figures }}
