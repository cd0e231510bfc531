{## One `question` of `section` in the notes. ##}
{% set labels %}
{% if question.marks and not section.marks_each %}#box[\[{{ question.marks.words }}\]] {% endif %}
{% for sitting in question.asked %}#box(strong[({{ sitting }})]) {% endfor %}
{% endset %}
{% set labels %}{% if labels %}#aside[{{ labels | trim }}]{% endif %}{% endset %}

{% if question.is_short and not question.solution and not question.parts %}
{% set line_width = line_width - 2 %}
#short[{{ question.number }}][#strong[{{ question.statement }}]{{ labels }}]
#pad(left: 2em)[
{% if question.see %}
#emph[Answered under {{ question.see }}.]
{% else %}
{% include "answer.typ" %}
{% endif %}
]
{% else %}
{% set number %}#strong[{{ question.number }}]{% endset %}
{% with line_width = line_width - 1.6 %}
{% set statement %}{{ question.statement | after(number) }}
{%- for part in question.parts if part.statement %}
{% set number %}#h(1em)#strong[{{ part.number }}]{% endset %}


{{ part.statement | after(number) }}
{%- endfor %}{% endset %}
{% set is_long = statement | length > 1500 or statement | lines | length > 20 or "#linebreak" in statement or "image(" in statement %}
#problem{{ "(breakable: true)" | safe if is_long else "" }}[#bookmark({{ level + 1 }})[Question {{ question.number | trim(".") }}{% if question.method %}: {{ question.method }}{% endif %}]{{ statement }}{{ labels }}]
{% endwith %}
{{ question.figures }}
{% if question.see %}
#emph[Answered under {{ question.see }}.]
{% else %}
{% include "answer.typ" %}
{% endif %}
{% endif %}
