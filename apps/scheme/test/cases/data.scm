(import (scheme base) (scheme char) (scheme cxr) (scheme write))
(include "show.inc")

(define-syntax after
  (syntax-rules () ((_ (name value) change) (let ((name value)) change name))))

(show (list (eq? 'a 'a) (eqv? 1.5 1.5) (eqv? 1 1.0) (eqv? 0.0 -0.0) (eqv? (expt 7 40) (expt 7 40)) (eqv? (list 1) (list 1)))
      (list (equal? '(1 #(2 "x" #u8(3))) (list 1 (vector 2 "x" (bytevector 3)))) (equal? #(1) #(1 2)) (equal? "a" "b"))
      (list (not 0) (boolean? #f) (boolean=? #t #t #f) (symbol=? 'a 'a 'a) (symbol? "a"))
      (list (list? '(1 . 2)) (list? '()) (list? (after (l (list 1 2)) (set-cdr! (cdr l) l))) (length '(1 2)))
      (append) (append '(1) '() '(2 3) 4) (reverse '(1 (2) 3)) (list-tail '(1 2 3) 2) (list-ref '(a b) 1)
      (make-list 2 (list 1)) (list-copy '(1 2 . 3)) (after (l (list 1 2)) (list-set! l 1 'x))
      (map (lambda (f) (f '((1 2) 3 4 5))) (list car cadar cddr cadddr)) (cadadr '(1 (2 3)))
      (memq 'c '(a b)) (memv 1.5 '(1 1.5)) (member "b" '("a" "b")) (member 2.0 '(1 2) =)
      (assq 'b '((a) (b))) (assv 2 '((2 . x))) (assoc '(k) '(((k) . v))) (assoc 2.0 '((2 . x)) =))

(show (make-vector 2 (list 0)) (vector->list #(1 2 3) 1) (list->vector '(1 (2))) (vector-copy #(1 2 3) 1 2)
      (vector-append #(1) #() #(2)) (after (v (vector 1 2 3 4)) (vector-copy! v 1 v 0 3))
      (after (v (vector 1 2 3)) (vector-fill! v 'x 1 2)) (vector->string #(#\a #\b) 1) (string->vector "abc" 1 2)
      (fails? (vector-ref #(1) 1)) (fails? (vector-copy #(1) 2)))

(show (make-string 2 #\x) (string #\a #\b) (string-length "aλ😀") (char->integer (string-ref "aλ😀" 2))
      (substring "hello" 1 3) (string-append "a" "" "bc") (string->list "abc" 1) (list->string '(#\a))
      (after (s (string-copy "abcde")) (string-copy! s 0 s 2)) (after (s (make-string 3 #\a)) (string-fill! s #\b 1))
      (after (s (string-copy "abc")) (string-set! s 1 #\λ))
      (list (string<? "a" "ab" "b") (string>=? "b" "b" "c") (string=? "" "") (string-ci=? "Ab" "aB") (string-ci<? "a" "B"))
      (string-upcase "aλ") (string-downcase "AΛ") (string-foldcase "AB") (symbol->string 'abc) (string->symbol "x")
      (list (char<? #\a #\b #\c) (char-ci=? #\a #\A) (char-upcase #\a) (char-downcase #\Λ) (char-foldcase #\A))
      (map (lambda (f) (f #\a)) (list char-alphabetic? char-numeric? char-whitespace? char-upper-case? char-lower-case?))
      (map digit-value '(#\7 #\x664 #\a)) (integer->char 65) '(#\space #\newline #\( #\x41) "tab\t\"quoted\" \\ \x41;")

(define (bytes bytevector)
  (do ((i (- (bytevector-length bytevector) 1) (- i 1)) (l '() (cons (bytevector-u8-ref bytevector i) l))) ((< i 0) l)))

(show (bytes (make-bytevector 2 7)) (bytes (bytevector-append #u8(1) (bytevector-copy #u8(1 2 3) 1)))
      (bytes (after (b (bytevector 1 2 3)) (bytevector-copy! b 1 #u8(8 9))))
      (bytes (after (b (bytevector 1)) (bytevector-u8-set! b 0 255)))
      (bytes (string->utf8 "aλb" 1 2)) (utf8->string #u8(97 206 187) 1) (fails? (bytevector 256)))
