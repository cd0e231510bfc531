{## The college, the course and `name`, at the top of a first page. ##}
#centred[
{% if course.logo %}
#image({{ course.logo | path | quoted }}, width: 50mm, height: 14mm, fit: "contain")
{% endif %}
{% if course.institution %}
#text(size: {{ 12 if compact else 15 }}pt, weight: "bold")[{{ course.institution }}]

{% endif %}
{% if compact %}
{{ [course.department, programme_and_semester] | select | map("bare") | join(" · ") }}
{% else %}
{{ course.department }}

{{ programme_and_semester }}
{% endif %}

#strong[{{ code_and_subject }}]

#block(above: {{ 0.7 if compact else 1.1 }}em, text(size: {{ 12 if compact else 13.5 }}pt, weight: "bold")[{{ name }}])
]
