;;; Persistent AVL trees of records. Each insertion copies a path, and the latest versions stay alive.
;;; Input: the number of insertions, and the range of the keys.
(import (scheme base) (scheme read) (scheme write))

(define-record-type node (make-node key count left right height) node?
  (key node-key) (count node-count) (left node-left) (right node-right) (height node-height))

(define (height tree) (if tree (node-height tree) 0))

(define (rebuild model left right)
  (make-node (node-key model) (node-count model) left right (+ 1 (max (height left) (height right)))))

(define (lift-left model left right) (rebuild left (node-left left) (rebuild model (node-right left) right)))
(define (lift-right model left right) (rebuild right (rebuild model left (node-left right)) (node-right right)))
(define (lean tree) (- (height (node-left tree)) (height (node-right tree))))

(define (balance model left right)
  (case (- (height left) (height right))
    ((2) (lift-left model (if (< (lean left) 0) (lift-right left (node-left left) (node-right left)) left) right))
    ((-2) (lift-right model left (if (> (lean right) 0) (lift-left right (node-left right) (node-right right)) right)))
    (else (rebuild model left right))))

(define (insert tree key)
  (cond ((not tree) (make-node key 1 #f #f 1))
        ((< key (node-key tree)) (balance tree (insert (node-left tree) key) (node-right tree)))
        ((> key (node-key tree)) (balance tree (node-left tree) (insert (node-right tree) key)))
        (else (make-node key (+ 1 (node-count tree)) (node-left tree) (node-right tree) (node-height tree)))))

(define (summarize tree)
  (if tree
      (let-values (((left-size left-sum) (summarize (node-left tree)))
                   ((right-size right-sum) (summarize (node-right tree))))
        (values (+ left-size 1 right-size) (+ left-sum (* (node-key tree) (node-count tree)) right-sum)))
      (values 0 0)))

(define insertions (read))
(define range (read))
(define versions (make-vector 4 #f))

(do ((i 0 (+ i 1))
     (seed 1 (modulo (* seed 48271) 2147483647))
     (tree #f (insert tree (modulo seed range))))
    ((= i insertions))
  (vector-set! versions (modulo (quotient i 7) 4) tree))

(vector-for-each
 (lambda (tree)
   (write (cons (height tree) (call-with-values (lambda () (summarize tree)) list)))
   (newline))
 versions)
