{## One `question` of `section` in the notes. ##}
{% set labels %}
{% if question.shown_marks %}#box[\[{{ question.shown_marks.words }}\]] {% endif %}
{% for sitting in question.asked %}#box(strong[({{ sitting }})]) {% endfor %}
{% endset %}
{% set labels %}{% if labels %}#aside[{{ labels | trim }}]{% endif %}{% endset %}

{% if question.is_short and not question.solution and not question.parts %}
#short[{{ question.number }}][#strong[{{ question.stem | width(line_width - 2) }}]{{ labels }}]
{% set line_width = line_width - (0 if compact else 2) %}
#{{ "" if compact else "pad(left: 2em)" | safe }}[
{% if question.choices %}
{{ question.choices }}
{% endif %}
{% if question.referral %}
#emph[{{ question.referral }}]
{% else %}
{% include "answer.typ" %}
{% endif %}
]
{% else %}
{% set number %}#strong[{{ question.number }}]{% endset %}
{% with line_width = line_width - 1.6 %}
{% set statement %}{{ question.stem | after(number) }}
{%- for part in question.parts if part.statement %}
{% set number %}#h(1em)#strong[{{ part.number }}]{% endset %}


{{ part.statement | after(number) }}
{%- endfor %}{% endset %}
#problem{{ "(breakable: true)" | safe if question.is_long else "" }}[{{ ([question.statement] + question.parts | map(attribute="statement") | list) | ragged }}#bookmark({{ level + 1 }})[{{ question.bookmark }}]{{ statement }}{{ labels }}{{ question.choices }}]
{% endwith %}
{{ question.figures }}
{% if question.referral %}
#emph[{{ question.referral }}]
{% else %}
{% include "answer.typ" %}
{% endif %}
{% endif %}
