{## What the compact layout has in place of a cover. Takes `course` and `cover`, and says only the title without `has_credits`. ##}
#masthead[
{% if has_credits and course.logo %}
#grid(columns: (auto, 1fr), column-gutter: 1em, align: horizon, image({{ course.logo | path | quoted }}, width: 18mm, height: 14mm, fit: "contain"))[
{% else %}
#[
{% endif %}
{% if has_credits and course.institution or has_credits and course.department %}
{% if course.institution %}#strong[{{ course.institution }}]{% if course.address %}, {{ course.address }}{% endif %}{% endif %} #h(1fr) #box[{{ course.department }}]

{% endif %}
#[
#show heading: set text(size: 14pt, fill: accent-colour)
#show heading: set block(above: 0.6em, below: 0.55em)
#heading(level: 1, outlined: false)[{% if cover.unit %}{{ cover.unit }}: {% endif %}{{ cover.title }}]
]
{{ cover.subject }}
{% if has_credits %}
{% for each in course.particulars %}
{% if cover.subject or not loop.first %}· {% endif %}{{ each.label }}:~{{ each.value }}
{% endfor %}
{% if course.authors %}
#h(1fr) #box[{{ course.authors_label }} {{ course.authors | map("bare") | join(", ") }}]
{% endif %}
{% endif %}
]]
