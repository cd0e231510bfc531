kind: assignment
title: Homework
due: Monday
instructions: [Show your working.]
questions: [springs/valve, springs/tie]
class: class.csv
