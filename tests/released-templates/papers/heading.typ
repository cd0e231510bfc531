{## The college, the course and `name`, at the top of a first page. ##}
#centred[
{% if course.logo %}
#image({{ course.logo | path | quoted }}, width: 50mm, height: 14mm, fit: "contain")
{% endif %}
{% if course.institution %}
#text(size: 15pt, weight: "bold")[{{ course.institution }}]

{% endif %}
{{ course.department }}

{{ [course.programme, semester] | select | map("bare") | join(", ") }}

#strong[{{ [course.code, course.title] | select | map("bare") | join(" — ") }}]

#block(above: 1.1em, text(size: 13.5pt, weight: "bold")[{{ name }}])
]
