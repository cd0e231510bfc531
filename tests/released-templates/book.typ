{% set line_width = 41.5 %}
{% set level = 2 %}
{% set subject %}{{ [course.code, course.title] | select | map("bare") | join(" · ") }}{% endset %}
{% include "prose.typ" %}
{% include "page.typ" %}
#set document(title: {{ title | quoted }}, author: ({% for author in course.authors %}{{ author | quoted }}, {% endfor %}))
{% block style %}{% endblock %}

{% with cover = {"kind": "Study notes", "unit": none, "title": title, "subject": course.code if title | plain == course.title | plain else subject} %}
{% include "cover.typ" %}
{% endwith %}
#set page(numbering: "i")
#show outline.entry.where(level: 1): set text(weight: "bold", fill: accent-colour)
#show outline.entry.where(level: 1): set block(above: 1.4em)
#chapter(0)[][Contents]
#outline(title: none, depth: 2)
{% for set in sets %}

#set page(numbering: "1", header: running-head[{{ title }}][{% if set.unit %}{{ set.unit }}: {% endif %}{{ set.title }}])
{% if loop.first %}
#counter(page).update(1)
{% endif %}
#chapter(1)[{{ set.unit }}][{{ set.title }}]
{% include "set.typ" %}
{% endfor %}
