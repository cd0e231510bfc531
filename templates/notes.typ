{% set compact = page.is_compact %}
{% set line_width = (page.width - 30) / 6.72 if compact else 41.5 + (page.width - 210) / 3.9 %}
{% set level = 1 %}
{% include "prose.typ" %}
{% include "page.typ" %}
{% if compact %}
{% include "compact-notes.typ" %}
{% endif %}
#set document(title: {{ set.title | quoted }}, author: ({% for author in course.authors %}{{ author | quoted }}, {% endfor %}))
{% block style %}{% endblock %}

#set page(numbering: "1", header: running-head[{{ subject }}][{{ set.full_title }}])

{% if set.asks_for_cover or set.cover and not compact %}
{% include "cover.typ" %}
{% endif %}
{% if compact %}
{% with has_credits = set.cover and not set.asks_for_cover %}
{% include "masthead.typ" %}
{% endwith %}
{% else %}
#chapter(0)[{{ set.unit }}][{{ set.title }}]
{% endif %}
{% if set.contents %}
#outline(title: none, depth: 2)
{% endif %}
{% include "set.typ" %}
