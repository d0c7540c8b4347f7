;;; Counts made-up words in a hash table that grows, so old vectors keep getting young strings and pairs.
;;; Input: the number of words.
(import (scheme base) (scheme char) (scheme read) (scheme write))

(define syllables '#("ka" "lo" "mi" "nu" "Re" "sha" "TO" "vé"))
(define seed 7)

(define (random-below n)
  (set! seed (modulo (+ (* seed 1103) 12345) 262139))
  (modulo seed n))

(define (invent)
  (do ((left (+ 1 (random-below 6)) (- left 1))
       (word "" (string-append word (vector-ref syllables (random-below 8)))))
      ((zero? left) (string-downcase word))))

(define (hash word size)
  (do ((i 0 (+ i 1)) (sum 0 (modulo (+ (* sum 31) (char->integer (string-ref word i))) size)))
      ((= i (string-length word)) sum)))

(define table (make-vector 3 '()))
(define distinct 0)

(define (file! entry)
  (let ((index (hash (car entry) (vector-length table))))
    (vector-set! table index (cons entry (vector-ref table index)))))

(define (entries)
  (let ((all '()))
    (vector-for-each (lambda (bucket) (set! all (append bucket all))) table)
    all))

(define (count! word)
  (cond ((assoc word (vector-ref table (hash word (vector-length table))))
         => (lambda (entry) (set-cdr! entry (+ (cdr entry) 1))))
        (else (file! (cons word 1))
              (set! distinct (+ distinct 1))
              (when (> distinct (vector-length table))
                (let ((all (entries)))
                  (set! table (make-vector (+ (* 2 distinct) 1) '()))
                  (for-each file! all))))))

(define (merge a b before?)
  (cond ((null? a) b)
        ((null? b) a)
        ((before? (car b) (car a)) (cons (car b) (merge a (cdr b) before?)))
        (else (cons (car a) (merge (cdr a) b before?)))))

(define (sort items before?)
  (let deal ((rest items) (a '()) (b '()))
    (cond ((pair? rest) (deal (cdr rest) (cons (car rest) b) a))
          ((null? b) a)
          (else (merge (sort a before?) (sort b before?) before?)))))

(do ((left (read) (- left 1))) ((zero? left))
  (count! (invent)))

(let ((ranked (sort (entries)
                    (lambda (a b) (if (= (cdr a) (cdr b)) (string<? (car a) (car b)) (> (cdr a) (cdr b))))))
      (port (open-output-string)))
  (for-each (lambda (entry) (write-string (car entry) port)) ranked)
  (write (list distinct (cdar ranked) (hash (get-output-string port) 1000003)))
  (newline))
