# Visvesvaraya Technological University.
kind: board
name: vtu

sections:
  - {count: 5, marks: 20, choice: either-or, split: any, from: {part: any}, every_unit: true}
pairs_from_one_unit: true

register: USN
boxes: 10
heading:
  - left: register
    right: {text: '{{ code }}', size: 14, bold: true}
  - space
  - '{{ institution }}'
  - {text: '{{ semester }} {{ examination }}', size: 13, bold: true}
  - {text: '{{ subject }}', size: 17, bold: true}
  - (Common to {{ common_to }})
  - ({{ regulation }})
  - left: 'Time: {{ duration }}'
    centre: 'Date: {{ date }}'
    right: 'Max. Marks: {{ total }}'

rule:
  all_pairs: Answer any {{ count }} full questions, choosing ONE full question from each module.
  one_pair: Answer ONE full question.
  some_pairs: Answer ALL questions, but only ONE of two that are joined by OR.
instructions: ['{{ rule }}', '{{ legend }}.', '{{ permitted }}', '{{ instructions }}']
instructions_label: 'Note:'
instructions_layout: indented

numbering: {question: Q.1, letter: a., part: i), alternatives: numbers}
module_heading: Module – {{ number }}

columns: [co, level]
table: {always: true, level_first: true, marks: M, level: L, co: C}
legend: {marks: 'M: Marks', level: 'L: Bloom’s level', co: 'C: Course outcome', separator: ', '}

page_head: '{{ code }}'
ending: '* * * * *'

key:
  title: Scheme and solutions
