# A college's own test. Every other board starts from the keys of this file.
kind: board
name: plain

sections: []
duration: 3 hours
pairs_from_one_unit: false

register: Reg. No.
boxes: 12
heading:
  - right: register
  - college
  - (Common to {{ common_to }})
  - ['{{ regulation }}', '{{ paper_code }}']
  - left: 'Time: {{ duration }}'
    centre: 'Date: {{ date }}'
    right: 'Maximum marks: {{ total }}'
    ruled: true

rule:
  no_choice: Answer ALL questions.
  all_pairs: Answer ALL questions.
  one_pair: Answer ALL questions.
  some_pairs: Answer ALL questions.
  any: none
instructions: ['{{ permitted }}', '{{ instructions }}', '{{ rule }}']
instructions_label: none
instructions_layout: centred

numbering:
  question: '1.'
  letter: (a)
  part: (i)
  alternatives: letters
  section_is_one_question: false
section_marks: ({{ arithmetic }} marks)
section_capitals: false
section_rule:
  any: Answer any {{ count }} questions.
  any_one: Answer any ONE question.
  all: 'Answer ALL of the following:'
or: {text: OR, bold: true}
module_heading: none
modules_under_titles: false

columns: none
table:
  always: false
  level_first: false
  number: Q. No.
  question: Questions
  marks: Marks
  co: CO
  level: BL
  # or: the same as the one above
legend:
  marks: none
  co: 'CO: course outcome.'
  level: 'BL: Bloom’s level (1 remember, 2 understand, 3 apply, 4 analyse, 5 evaluate, 6 create).'
  separator: ' '

page_head: none
page_foot:
  left: '{{ code }}'
  # centre: Page {{ page }} of {{ pages }}
  right: '{{ paper_code }} {{ set }}'
ending: none

key:
  title: Answer key
  layout: margin
  heads: [Q. No., Sub Q. N., Answer, Marking Scheme]
  examiners_title: Instructions to examiners
  examiners: []
