{## All that follows the statement of `question`: its solution or written answer, its parts and its note. ##}
{% if question.solution %}
{% with solution = question.solution %}
{% include "solution.typ" %}
{% endwith %}
{% endif %}
{% if question.answer %}

#[{{ question.answer | ragged }}{{ question.answer }}]
{% endif %}
{% for part in question.parts %}
{## The notes list the parts in the statement, and do not repeat a long one. ##}
{% set is_listed = lists_parts and not part.is_brief %}
{% set number %}#strong[{% if is_listed %}{{ part.part_label }} {% endif %}{{ part.number }}]{% endset %}

#subquestion[{{ part.statement | ragged }}{{ number if is_listed else part.stem | after(number) }}{% if part.marks and show_marks %}#aside[\[{{ part.marks.words }}\]]{% endif %}{{ "" if is_listed else part.choices }}]
{{ part.figures }}
{% with question = part %}
{% include "answer.typ" %}
{% endwith %}
{% endfor %}
{% if question.note %}
{% set line_width = line_width - 1 %}
{% set label %}#strong[{{ question.note_label }}.]{% endset %}

#note[{{ question.note | ragged }}{{ question.note | after(label) }}]
{% endif %}
