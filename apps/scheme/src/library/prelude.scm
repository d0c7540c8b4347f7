;;; The standard procedures that call procedures, and the syntax that macros can derive.
;;; A primitive never calls back into Scheme, so a continuation is all on the machine's stack.
;;; Programs do not see the names that start with %.

;;; Syntax

(define-syntax when
  (syntax-rules () ((_ test first rest ...) (if test (begin first rest ...)))))

(define-syntax unless
  (syntax-rules () ((_ test first rest ...) (if (not test) (begin first rest ...)))))

(define-syntax do
  (syntax-rules ()
    ((_ ((variable start . step) ...) (done? . results) . commands)
     (let again ((variable start) ...)
       (if done?
           (begin . results)
           (begin (begin . commands) (again (%stepped variable . step) ...)))))))

(define-syntax %stepped
  (syntax-rules () ((_ variable) variable) ((_ variable step) step)))

(define-syntax let*-values
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((formals producer) . more) . body)
     (%spread (lambda formals (let*-values more . body)) producer))))

;; The producers become thunks first, so that none of them sees the new variables.
(define-syntax let-values
  (syntax-rules ()
    ((_ (only) . body) (let*-values (only) . body))
    ((_ bindings . body) (%let-values bindings () body))))

(define-syntax %let-values
  (syntax-rules ()
    ((_ () ready body) (let*-values ready . body))
    ((_ ((formals producer) . more) (ready ...) body)
     (let ((thunk (lambda () producer))) (%let-values more (ready ... (formals (thunk))) body)))))

(define-syntax define-values
  (syntax-rules ()
    ((_ formals producer)
     (begin (define results (%accepted (lambda formals #t) (%values->list producer)))
            (%define-each formals results)))))

(define-syntax %define-each
  (syntax-rules ()
    ((_ () results) (begin))
    ((_ (name . more) results) (begin (define name (car results)) (%define-each more (cdr results))))
    ((_ name results) (define name results))))

(define-syntax case-lambda
  (syntax-rules ()
    ((_ (formals . body) ...) (%dispatcher (list (cons 'formals (lambda formals . body)) ...)))))

(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) . body)
     (%parameterize (list parameter ...) (list value ...) (lambda () . body)))))

(define-syntax guard
  (syntax-rules (else)
    ((_ (variable clause ... (else . otherwise)) . body)
     (%guard (lambda () . body) (lambda (variable decline) (cond clause ... (else . otherwise)))))
    ((_ (variable clause ...) . body)
     (%guard (lambda () . body) (lambda (variable decline) (cond clause ... (else (decline))))))))

(define-syntax delay-force
  (syntax-rules () ((_ expression) (%promise (cons #f (lambda () expression))))))

(define-syntax delay
  (syntax-rules () ((_ expression) (delay-force (%promise (cons #t expression))))))

;;; Calling

(define (%spread consumer result) (%apply consumer (%values->list result)))

(define (call-with-values producer consumer) (%apply consumer (%values->list (producer))))

(define (apply procedure first . rest)
  (%apply procedure
          (let gather ((first first) (rest rest))
            (if (null? rest) first (cons first (gather (car rest) (cdr rest)))))))

(define (%accepted check arguments) (apply check arguments) arguments)

(define (%dispatcher clauses)
  (lambda arguments
    (let try ((clauses clauses))
      (if (null? clauses)
          (error "case-lambda: no clause takes the arguments" arguments)
          (let fit ((formals (caar clauses)) (rest arguments))
            (cond ((and (pair? formals) (pair? rest)) (fit (cdr formals) (cdr rest)))
                  ((or (symbol? formals) (eq? formals rest)) (%apply (cdar clauses) arguments))
                  (else (try (cdr clauses)))))))))

;;; Lists, strings and vectors. Results are built with no mutation, so a continuation may re-enter them.

(define (%end who rest)
  (if (null? rest) rest (error (string-append who ": expected a list, but it ends in") rest)))

(define (%map procedure items)
  (if (pair? items)
      (let ((first (procedure (car items)))) (cons first (%map procedure (cdr items))))
      (%end "map" items)))

(define (%all-pairs? lists)
  (or (null? lists) (and (pair? (car lists)) (%all-pairs? (cdr lists)))))

(define (map procedure items . more)
  (cond ((null? more) (%map procedure items))
        ((null? (cdr more))
         (let next ((a items) (b (car more)))
           (cond ((not (pair? a)) (%end "map" a))
                 ((not (pair? b)) (%end "map" b))
                 (else (let ((first (procedure (car a) (car b)))) (cons first (next (cdr a) (cdr b))))))))
        (else (let next ((lists (cons items more)))
                (if (%all-pairs? lists)
                    (let ((first (apply procedure (%map car lists)))) (cons first (next (%map cdr lists))))
                    '())))))

(define (for-each procedure items . more)
  (if (null? more)
      (do ((rest items (cdr rest))) ((not (pair? rest)) (%end "for-each" rest) (if #f #f))
        (procedure (car rest)))
      (do ((lists (cons items more) (%map cdr lists))) ((not (%all-pairs? lists)))
        (apply procedure (%map car lists)))))

(define (vector-map procedure . vectors) (list->vector (apply map procedure (%map vector->list vectors))))
(define (string-map procedure . strings) (list->string (apply map procedure (%map string->list strings))))
(define (string-for-each procedure . strings) (apply for-each procedure (%map string->list strings)))

(define (vector-for-each procedure first . more)
  (let ((size (apply min (vector-length first) (%map vector-length more))))
    (do ((i 0 (+ i 1))) ((= i size))
      (if (null? more)
          (procedure (vector-ref first i))
          (apply procedure (vector-ref first i) (%map (lambda (other) (vector-ref other i)) more))))))

(define (member key items . same?)
  (if (null? same?)
      (%member key items)
      (do ((rest items (cdr rest))) ((or (null? rest) ((car same?) key (car rest))) (and (pair? rest) rest)))))

(define (assoc key entries . same?)
  (if (null? same?)
      (%assoc key entries)
      (let ((rest (member key entries (lambda (key entry) ((car same?) key (car entry))))))
        (and rest (car rest)))))

;;; Numbers

(define (floor-quotient n d) (quotient (- n (modulo n d)) d))
(define (floor/ n d) (values (floor-quotient n d) (modulo n d)))
(define (truncate/ n d) (values (quotient n d) (remainder n d)))
(define (numerator x) (* x (denominator x)))
(define (exact-integer-sqrt n) (let ((root (%exact-integer-sqrt n))) (values root (- n (* root root)))))

;; The continued fractions of the two bounds agree up to some term, and the simplest number ends there.
(define (rationalize x tolerance)
  (define (simplest low high)
    (if (<= (ceiling low) high)
        (ceiling low)
        (let ((whole (floor low))) (+ whole (/ (simplest (/ (- high whole)) (/ (- low whole))))))))
  (let ((low (- (abs x) (abs tolerance))) (high (+ (abs x) (abs tolerance))))
    (cond ((nan? low) low)
          ((<= low 0) (if (exact? low) 0 0.0))
          ((negative? x) (- (simplest low high)))
          (else (simplest low high)))))

;;; Continuations and the dynamic environment

;; Each entry is (depth before . after), innermost first.
(define %winds '())

(define (%depth winds) (if (null? winds) 0 (caar winds)))

(define (%rewind! goal)
  (cond ((eq? %winds goal))
        ((< (%depth %winds) (%depth goal))
         (%rewind! (cdr goal))
         ((cadar goal))
         (set! %winds goal))
        (else (let ((after (cddar %winds)))
                (set! %winds (cdr %winds))
                (after)
                (%rewind! goal)))))

(define (dynamic-wind before thunk after)
  (before)
  (let ((outer %winds))
    (set! %winds (cons (cons (+ (%depth outer) 1) (cons before after)) outer))
    (let ((result (thunk)))
      (set! %winds outer)
      (after)
      result)))

(define (call-with-current-continuation receiver)
  (let ((frames (%capture)) (winds %winds))
    (define (continuation . results)
      (unless (eq? winds %winds) (%rewind! winds))
      (%resume frames (if (and (pair? results) (null? (cdr results))) (car results) (apply values results))))
    (receiver continuation)))

(define call/cc call-with-current-continuation)

;; Runs the thunk with a place set to a value. (exchange value) sets the place, and returns what it held.
(define (%with exchange value thunk)
  (let ((swap! (lambda () (set! value (exchange value)))))
    (dynamic-wind swap! thunk swap!)))

;; Called with this key, a parameter hands over its converter and its exchanger.
(define %key (list 'parameter))

(define (%parameter read convert exchange)
  (define (parameter . request)
    (cond ((null? request) (read))
          ((eq? (car request) %key) (cons convert exchange))
          (else (error "a parameter takes no arguments, but got" (car request)))))
  parameter)

(define (make-parameter initial . converter)
  (let* ((convert (if (null? converter) values (car converter))) (value (convert initial)))
    (%parameter (lambda () value) convert (lambda (new) (let ((old value)) (set! value new) old)))))

(define (%parameterize parameters settings body)
  (let ((insides (%map (lambda (parameter) (parameter %key)) parameters)))
    (%with (lambda (settings) (map (lambda (inside value) ((cdr inside) value)) insides settings))
           (map (lambda (inside value) ((car inside) value)) insides settings)
           body)))

;;; Exceptions

(define-record-type %error-object (%make-error kind message irritants) error-object?
  (kind %error-kind)
  (message error-object-message)
  (irritants error-object-irritants))

(define (file-error? x) (and (error-object? x) (eq? (%error-kind x) 'file)))
(define (read-error? x) (and (error-object? x) (eq? (%error-kind x) 'read)))

(define %handlers '())

(define (%exchange-handlers new) (let ((old %handlers)) (set! %handlers new) old))

(define (with-exception-handler handler thunk)
  (unless (procedure? handler) (error "with-exception-handler: expected a procedure, but got" handler))
  (%with %exchange-handlers (cons handler %handlers) thunk))

(define (%handle condition then)
  (when (null? %handlers) (%abort (%describe condition)))
  (let ((handler (car %handlers)))
    (%with %exchange-handlers (cdr %handlers) (lambda () (then (handler condition))))))

(define (raise-continuable condition) (%handle condition values))

(define (raise condition)
  (%handle condition
           (lambda (ignored)
             (error (string-append "a handler returned from an exception that cannot continue: "
                                   (%describe condition))))))

(define (%fault kind message . irritants) (raise (%make-error kind message irritants)))
(define (error message . irritants) (raise (%make-error 'error message irritants)))

(define (%describe condition)
  (let ((port (open-output-string)) (known? (error-object? condition)))
    (display (if known? (error-object-message condition) "uncaught exception:") port)
    (for-each (lambda (irritant) (write-char #\space port) (write irritant port))
              (if known? (error-object-irritants condition) (list condition)))
    (get-output-string port)))

;; The clauses run outside the body's dynamic environment. To decline, they go back inside and raise again.
(define (%guard body clauses)
  (let ((outcome
         (call/cc
          (lambda (leave)
            (define (handler condition)
              (call/cc (lambda (return) (leave (lambda () (clauses condition return)))))
              (raise-continuable condition))
            (let ((result (with-exception-handler handler body)))
              (lambda () result))))))
    (outcome)))

(define (%unwind!) (%rewind! '()))

(define (exit . status) (%unwind!) (apply emergency-exit status))

;;; Promises. The state is (done? . content), and the promises of one chain come to share it.

(define-record-type %promise-type (%promise state) promise? (state %state %set-state!))

(define (make-promise value) (if (promise? value) value (%promise (cons #t value))))

(define (force promise)
  (cond ((not (promise? promise)) promise)
        ((car (%state promise)) (cdr (%state promise)))
        (else (let* ((next ((cdr (%state promise)))) (state (%state promise)))
                (unless (car state)
                  (set-car! state (car (%state next)))
                  (set-cdr! state (cdr (%state next)))
                  (%set-state! next state))
                (force promise)))))

;;; Ports and the process

(define (%port-parameter index fits?)
  (%parameter (lambda () (%current-port index))
              (lambda (port) (if (fits? port) port (error "parameterize: this is no fitting port:" port)))
              (lambda (new) (let ((old (%current-port index))) (%current-port index new) old))))

(define current-input-port (%port-parameter 0 input-port?))
(define current-output-port (%port-parameter 1 output-port?))
(define current-error-port (%port-parameter 2 output-port?))

(define (call-with-port port procedure)
  (let ((result (procedure port))) (close-port port) result))

(define (call-with-input-file name procedure) (call-with-port (open-input-file name) procedure))
(define (call-with-output-file name procedure) (call-with-port (open-output-file name) procedure))

(define (with-input-from-file name thunk)
  (call-with-input-file name (lambda (port) (%parameterize (list current-input-port) (list port) thunk))))

(define (with-output-to-file name thunk)
  (call-with-output-file name (lambda (port) (%parameterize (list current-output-port) (list port) thunk))))

(define (get-environment-variable name)
  (let ((entry (assoc name (get-environment-variables)))) (and entry (cdr entry))))
