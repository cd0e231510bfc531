{## One `solution`. `show_marks` prints the marks of each step. ##}
{% macro data(list, from="") %}
{% for datum in list %}{% if datum.name %}{{ datum.name }} {% endif %}{{ datum.value }}{% if datum.source %} ({% if not from and not loop.first and loop.previtem.source == datum.source %}same source{% else %}{{ from }}{{ datum.source }}{% endif %}){% endif %}{% if loop.last %}\.{% else %}\; {% endif %}{% endfor %}
{% endmacro %}
{% set given = solution.given | rejectattr("is_repeated") | list %}
{% set assumed = solution.assumed | rejectattr("is_repeated") | list %}
{% set shares_data = given | length < solution.given | length %}

#given{{ "(breakable: true)" | safe if solution.given | length + solution.assumed | length > 30 else "" }}[#strong[Solution.]
{% if given %}
Given{{ ", besides the data above" if shares_data else "" }}: {{ data(given) }}
{% elif shares_data %}
The data are as above.
{% endif %}
{% if solution.carried %}

Found earlier: {{ data(solution.carried, "part ") }}
{% endif %}
{% if assumed %}

Assume: {{ data(assumed) }}
{% endif %}
]
{% for step in solution.steps %}

{% if step.heading or (show_marks and step.marks) %}
#step[{% if loop.length > 1 %}{{ loop.index }}\. {% endif %}{{ step.heading }}][{% if show_marks and step.marks %}\[{{ step.marks.words }}\]{% endif %}]
{% endif %}
{{ step.body }}
{% endfor %}
{% if solution.answers | length > 1 %}

#results{{ "(breakable: true)" | safe if solution.answers | length > 16 else "" }}[
#text(fill: accent-colour, weight: "bold")[Results]
{% for answer in solution.answers %}

#result[{{ answer.name }}][{{ answer.symbol }}][{{ answer.value }}]
{% endfor %}
]
{% endif %}
{{ solution.figures }}
