kind: paper
pattern: vtu
title: Test
session: May 2027
duration: 1 hour
sections:
  - {marks: 10, choice: either-or, questions: [[springs/index, past/lever], [springs/rate, springs/tie]]}
