{## The theory, questions and references of `set`, under headings of `level`. ##}
{% set show_marks = set.show_marks %}
{% set lists_parts = true %}
{% for topic in set.theory %}

{% if topic.heading %}
#topic({{ level }})[{{ topic.heading }}]
{% endif %}
#[{{ topic.body | ragged }}{{ topic.body }}]
{% endfor %}
{% for section in set.sections %}

#part({{ level }})[{{ section.title }}][{{ section.remark }}]
{% for question in section.questions %}
{% if question.starts_page %}

#pagebreak(weak: true)
{% endif %}
{% include "question.typ" %}
{% endfor %}
{% endfor %}
{% if set.references %}

#part({{ level }})[{{ set.references_title }}][]
#enum(
{% for reference in set.references %}
  [{{ reference }}],
{% endfor %}
)
{% endif %}
