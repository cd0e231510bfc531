{% set compact = page.is_compact %}
{% set line_width = (page.width - 30) / 6.72 if compact else 41.5 + (page.width - 210) / 3.9 %}
{% set level = 2 %}
{% include "prose.typ" %}
{% include "page.typ" %}
{% if compact %}
{% include "compact-notes.typ" %}
{% endif %}
#set document(title: {{ title | quoted }}, author: ({% for author in course.authors %}{{ author | quoted }}, {% endfor %}))
{% block style %}{% endblock %}

{% if compact %}
#set page(numbering: "1", header: running-head[{{ title }}][{{ cover.subject }}])
{% with has_credits = true %}
{% include "masthead.typ" %}
{% endwith %}
{% else %}
{% include "cover.typ" %}
#set page(numbering: "i")
{% endif %}
#show outline.entry.where(level: 1): set text(weight: "bold", fill: accent-colour)
#show outline.entry.where(level: 1): set block(above: {{ 0.7 if compact else 1.4 }}em)
#chapter(0)[][{{ contents_title }}]
#outline(title: none, depth: {{ 1 if compact else 2 }})
{% for set in sets %}

{% if not compact %}
#set page(numbering: "1", header: running-head[{{ title }}][{{ set.full_title }}])
{% if loop.first %}
#counter(page).update(1)
{% endif %}
{% endif %}
#chapter(1)[{{ set.unit }}][{{ set.title }}]
{% include "set.typ" %}
{% endfor %}
