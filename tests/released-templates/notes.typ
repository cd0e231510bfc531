{% set line_width = 41.5 %}
{% set level = 1 %}
{% set subject %}{% if set.subject %}{{ set.subject }}{% else %}{{ [course.code, course.title] | select | map("bare") | join(" · ") }}{% endif %}{% endset %}
{% include "prose.typ" %}
{% include "page.typ" %}
#set document(title: {{ set.title | quoted }}, author: ({% for author in course.authors %}{{ author | quoted }}, {% endfor %}))
{% block style %}{% endblock %}
#set page(numbering: "1", header: running-head[{{ subject }}][{% if set.unit %}{{ set.unit }}: {% endif %}{{ set.title }}])

{% if set.cover %}
{% with cover = {"kind": "Study notes", "unit": set.unit, "title": set.title, "subject": subject} %}
{% include "cover.typ" %}
{% endwith %}
{% endif %}
#chapter(0)[{{ set.unit }}][{{ set.title }}]
{% if set.contents %}
#outline(title: none, depth: 2)
{% endif %}
{% include "set.typ" %}
