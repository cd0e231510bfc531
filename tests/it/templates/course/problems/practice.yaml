kind: assignment
title: Practice
questions: [springs/valve, springs/tie]
answers: true
