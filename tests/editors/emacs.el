;;; emacs.el --- Uses the plugin in a real Emacs, through Eglot  -*- lexical-binding: t -*-

(require 'ert)
(require 'prenex)

(setq prenex-program (getenv "PRENEX_EXECUTABLE")
      eglot-sync-connect t
      make-backup-files nil
      create-lockfiles nil)
(prenex-setup)

(defun prenex-test-wait-for (what condition)
  "Return the first true value of CONDITION, or fail for want of WHAT."
  ;; The limit only turns a hang into a failure.
  (let ((deadline (+ (float-time) 60))
        found)
    (while (not (setq found (funcall condition)))
      (when (> (float-time) deadline)
        (ert-fail (list "never saw" what)))
      (save-current-buffer (accept-process-output nil 0.01)))
    found))

(defun prenex-test-wait-for-diagnostic (text)
  "Wait for a diagnostic whose message has TEXT, and return what it marks."
  (let ((found (prenex-test-wait-for
                text (lambda ()
                       (flymake-start)
                       (seq-find (lambda (one) (string-search text (flymake-diagnostic-text one)))
                                 (flymake-diagnostics))))))
    (buffer-substring-no-properties (flymake-diagnostic-beg found) (flymake-diagnostic-end found))))

(defun prenex-test-wait-for-result (regexp)
  "Wait until the buffer of results is on display and matches REGEXP."
  (prenex-test-wait-for
   regexp (lambda ()
            (and (get-buffer-window "*prenex*")
                 (string-match-p regexp (with-current-buffer "*prenex*" (buffer-string)))))))

(defmacro prenex-test-with-file (name text &rest body)
  "Open a new file NAME that holds TEXT, and run BODY there."
  (declare (indent 2))
  `(let* ((folder (make-temp-file "prenex" t))
          (path (expand-file-name ,name folder)))
     (write-region ,text nil path)
     (find-file path)
     (unwind-protect
         (progn
           ;; Batch Emacs has no command loop to do this.
           (run-hooks 'post-command-hook)
           ,@body)
       (eglot-shutdown-all)
       (delete-directory folder t))))

(ert-deftest prenex-hovers-diagnoses-and-runs ()
  (prenex-test-with-file "café au lait.sml" "val x = 40\nval y = x + missing"
    (should (equal (prenex-test-wait-for-diagnostic "no value") "missing"))
    (goto-char 5)
    (let (shown)
      (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown text)))
      (should (string-search "val x : int" (prenex-test-wait-for "a hover" (lambda () shown)))))
    (search-forward "missing")
    (replace-match "2\nval () = print (Int.toString (y + 1000))")
    (prenex-run)
    (prenex-test-wait-for-result "1042")))

(ert-deftest prenex-completes ()
  (prenex-test-with-file "a.sml" "val quantity' = 1\nval x = quan"
    (goto-char (point-max))
    (completion-at-point)
    (insert " + List.leng")
    (eglot--signal-textDocument/didChange)
    (completion-at-point)
    (should (string-suffix-p "val x = quantity' + List.length" (buffer-string)))))

(ert-deftest prenex-switches-and-compares ()
  (prenex-test-with-file "cell.fun"
      "val cell = ref []\nval () = cell := [1]\nval b = not (hd (!cell))"
    (prenex-test-wait-for-diagnostic "`bool`")
    (let ((completing-read-function (lambda (_prompt names &rest _) (car names))))
      (call-interactively #'prenex-choose-discipline))
    (prenex-test-wait-for "a warning"
                          (lambda ()
                            (flymake-start)
                            (memq 'eglot-warning
                                  (mapcar #'flymake-diagnostic-type (flymake-diagnostics)))))
    (prenex-compare)
    (prenex-test-wait-for-result "damas-milner \\* +unsound +goes wrong")
    (prenex-choose-discipline "")
    (prenex-compare)
    (prenex-test-wait-for-result "value-restriction \\* +rejects")))

(ert-deftest prenex-shows-the-result-of-a-code-action ()
  (prenex-test-with-file "a.sml" "val answer = 6 * 7"
    (let ((completing-read-function
           (lambda (_prompt actions &rest _)
             (seq-find (lambda (title) (string-match-p "elaborat" title))
                       (all-completions "" actions))))
          (last-nonmenu-event ?x))
      (call-interactively #'eglot-code-actions))
    (prenex-test-wait-for-result "val answer : Int")))

(ert-deftest prenex-knows-other-files ()
  (prenex-test-with-file "a.fw" "(\\x: Int. x) 1 -- note"
    (should (eq major-mode 'prenex-fomega-mode))
    (should (nth 4 (syntax-ppss (point-max))))
    (prenex-cps t)
    (prenex-test-wait-for-result "Ans"))
  (prenex-test-with-file "a.mlb" "nowhere.sml"
    (should (eq major-mode 'prenex-project-mode))
    (should (equal (prenex-test-wait-for-diagnostic "nowhere.sml") "nowhere.sml"))))

(ert-deftest prenex-says-when-the-executable-is-missing ()
  (let* ((prenex-program "no-such-prenex")
         (failure (should-error (prenex--contact) :type 'user-error)))
    (should (string-search "no-such-prenex" (cadr failure)))))

;;; emacs.el ends here
