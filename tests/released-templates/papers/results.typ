{## Final answers, run into a line. ##}
{% macro answers(list) %}
{% for answer in list %}{% if answer.symbol %}#box[{{ answer.symbol }} \= {{ answer.value }}]{% else %}{{ answer.name }}: {{ answer.value }}{% endif %}{{ "" if loop.last else "; " }}{% endfor %}
{%- endmacro %}
{% macro values(list) %}
{% for datum in list %}#box[{{ datum.value }}]{{ "" if loop.last else "; " }}{% endfor %}
{%- endmacro %}
{% macro final(results) %}
#block(width: 100%, above: 0.7em, text(size: 10pt)[#set par(justify: false)
#emph[Answers:]
{% for each in results %}
{{ each.part }} {{ answers(each.answers) }}{% if each.assumed %} \(taking {{ values(each.assumed) }}){% endif %}\.
{% endfor %}
])
{% endmacro %}
