{## Takes `course`, and `cover` with `kind`, `unit`, `title` and `subject`. ##}
#page(margin: 24mm, columns: 1, header: none, footer: none, block(width: 100%, height: 100%, stroke: 0.9pt + accent-colour, inset: 14mm)[
#set align(center)
#set par(justify: false, spacing: 0.8em)
{% if course.logo %}
#block(below: 1.6em, image({{ course.logo | path | quoted }}, width: 60mm, height: 26mm, fit: "contain"))
{% endif %}
{% if course.institution %}
#text(size: 20pt, weight: "bold", fill: accent-colour)[{{ course.institution }}]

{% endif %}
{% if course.address %}
{{ course.address }}

{% endif %}
{% if course.department %}
#block(above: 1.6em, text(size: 14pt)[{{ course.department }}])
{% endif %}
#v(1.1fr)
{% if cover.subject %}
#text(size: 15pt)[{{ cover.subject }}]
{% endif %}
#block(width: 100%, above: 1.5em, below: 1.5em, inset: (y: 9mm), stroke: (y: 0.5pt + accent-colour))[
{% if cover.unit %}
#block(below: 1.6em, text(size: 14pt, tracking: 0.12em, fill: accent-colour, upper[{{ cover.unit }}]))
{% endif %}
#text(size: 26pt, weight: "bold", fill: accent-colour)[{{ cover.title }}]
]
#text(size: 13pt, style: "italic")[{{ cover.kind }}]
#v(1fr)
#grid(columns: 2, align: (right, left), column-gutter: 1em, row-gutter: 0.85em,
{% for each in course.particulars %}
  text(fill: luma(80))[{{ each.label }}], [{{ each.value }}],
{% endfor %}
)
{% if course.authors %}
#block(above: 3em, text(fill: luma(80))[{{ course.authors_label }}])
{% for author in course.authors %}
#text(size: 12pt)[{{ author }}]

{% endfor %}
{% endif %}
#v(0.25fr)
])
#counter(page).update(1)
