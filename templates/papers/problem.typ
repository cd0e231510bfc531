{## One `problem` of an assignment or a tutorial, with its parts and any final answers. ##}
{% from "papers/results.typ" import final %}
{% macro marks(of) %}{% if of.marks %}#aside[\({{ of.marks.words }})]{% endif %}{% endmacro %}
#whole(above: 1.3em, numbered(strong[{{ problem.number }}])[
{{ ([problem.statement] + problem.parts | map(attribute="statement") | list) | ragged }}{{ problem.stem }}{{ marks(problem) if problem.shows_marks else "" }}
{{ problem.choices }}{{ problem.figures }}
{% for asked in problem.parts %}

#numbered[{{ asked.number }}][{{ asked.stem }}{{ marks(asked) }}
{{ asked.choices }}{{ asked.figures }}]
{% endfor %}
{% if problem.results %}
{{ final(problem.results) }}
{% endif %}
])
