{% set line_width = 41.5 %}
{% set level = 1 %}
{% include "prose.typ" %}
{% include "page.typ" %}
#set document(title: {{ set.title | quoted }}, author: ({% for author in course.authors %}{{ author | quoted }}, {% endfor %}))
{% block style %}{% endblock %}

#set page(numbering: "1", header: running-head[{{ subject }}][{{ set.full_title }}])

{% if set.cover %}
{% include "cover.typ" %}
{% endif %}
#chapter(0)[{{ set.unit }}][{{ set.title }}]
{% if set.contents %}
#outline(title: none, depth: 2)
{% endif %}
{% include "set.typ" %}
