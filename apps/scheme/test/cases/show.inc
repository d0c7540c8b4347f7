(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (begin (write expression) (newline)) ...))))

(define-syntax all
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))

(define-syntax fails?
  (syntax-rules () ((_ expression) (guard (e (#t #t)) expression #f))))
