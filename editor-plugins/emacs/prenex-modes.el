;;; prenex-modes.el --- Major modes for the files that Prenex reads  -*- lexical-binding: t -*-

;;; Commentary:

;; Comments, strings and keywords for Standard ML, its project files, and F-omega.  The mode for
;; Standard ML is used only where the fuller `sml-mode' is not installed.

;;; Code:

(defvar prenex-sml-mode-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?\( "()1n" table)
    (modify-syntax-entry ?\) ")(4n" table)
    (modify-syntax-entry ?* ". 23n" table)
    (modify-syntax-entry ?' "_" table)
    (dolist (character (string-to-list "!%&$#+-/:<=>?@~`^|"))
      (modify-syntax-entry character "." table))
    table))

(defvar prenex-fomega-mode-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?- ". 12" table)
    (modify-syntax-entry ?\n ">" table)
    (modify-syntax-entry ?' "_" table)
    (dolist (character (string-to-list "+*/<=>|λΛ∀"))
      (modify-syntax-entry character "." table))
    table))

(defun prenex--keywords (&rest lines)
  "Return a regexp for the words in LINES."
  (regexp-opt (mapcan #'split-string lines) 'symbols))

(defconst prenex--sml-highlights
  `(,(prenex--keywords
      "abstype and andalso as case datatype do else end eqtype exception fn fun functor handle if"
      "in include infix infixr let local nonfix of op open orelse raise rec sharing sig signature"
      "struct structure then type val where while with withtype")
    ("\\_<fun\\s-+\\(\\(?:\\sw\\|\\s_\\)+\\)" 1 'font-lock-function-name-face)
    ("\\_<['[:upper:]]\\(?:\\sw\\|\\s_\\)*" 0 'font-lock-type-face)))

(defconst prenex--project-highlights
  `(("^#\\s-*[a-z]+" 0 'font-lock-preprocessor-face)
    ("\\$([^)\n]*)\\|\\$[[:alnum:]_.-]*" 0 'font-lock-variable-name-face)
    ("[[:alnum:]_./-]*[./][[:alnum:]_./-]+" 0 'font-lock-string-face)
    ,(prenex--keywords
      "ann and bas basis end in let local open Group Library is"
      "structure signature functor funsig")))

(defconst prenex--fomega-highlights
  `(,(prenex--keywords
      "val rec type data exception const let in as forall"
      "if then else match handle callcc abort new_prompt set cupto")
    "/\\\\\\|[\\λΛ∀]"
    (,(prenex--keywords "Int Bool String Unit Ans Prompt Ref Exn") 0 'font-lock-type-face)))

;;;###autoload
(define-derived-mode prenex-sml-mode prog-mode "SML"
  "Major mode for Standard ML."
  (setq-local comment-start "(* " comment-end " *)")
  (setq font-lock-defaults '(prenex--sml-highlights)))

;;;###autoload
(define-derived-mode prenex-project-mode prog-mode "SML project"
  "Major mode for ML Basis and CM files."
  :syntax-table prenex-sml-mode-syntax-table
  (setq-local comment-start "(* " comment-end " *)")
  (setq font-lock-defaults '(prenex--project-highlights)))

;;;###autoload
(define-derived-mode prenex-fomega-mode prog-mode "F-omega"
  "Major mode for F-omega with control operators."
  (setq-local comment-start "-- ")
  ;; A backslash escapes only in strings; elsewhere it is a lambda.
  (setq-local syntax-propertize-function
              (syntax-propertize-rules ("\"\\(?:[^\"\\\n]\\|\\\\.\\)*\"\\|\\(\\\\\\)" (1 "."))))
  (setq font-lock-defaults '(prenex--fomega-highlights)))

(provide 'prenex-modes)
;;; prenex-modes.el ends here
