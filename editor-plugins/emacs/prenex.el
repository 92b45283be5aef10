;;; prenex.el --- Standard ML with the Prenex language server  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1") (eglot "1.9"))
;; Keywords: languages, tools

;;; Commentary:

;; Call `prenex-setup' in your init file.  Eglot then starts Prenex for Standard ML, ML Basis, CM
;; and F-omega files.  The commands are `prenex-choose-discipline', `prenex-compare', `prenex-run',
;; `prenex-trace', `prenex-elaborate' and `prenex-cps'.

;;; Code:

(require 'eglot)
(require 'prenex-modes)

(defgroup prenex nil
  "Standard ML with the Prenex language server."
  :group 'languages)

(defcustom prenex-program "prenex"
  "The Prenex executable."
  :type 'string)

(defcustom prenex-discipline "value-restriction"
  "The discipline of programs that choose none.  Read when the server starts."
  :type 'string)

(defcustom prenex-evaluate "auto"
  "When programs are run in the sandbox.  Read when the server starts."
  :type '(choice (const "auto") (const "on-click") (const "off")))

;;;; The server

(defclass prenex-server (eglot-lsp-server) ()
  :documentation "The Prenex language server.")

(cl-defmethod eglot-initialization-options ((_server prenex-server))
  "Return the user's settings."
  (list :discipline prenex-discipline :evaluate prenex-evaluate :clientShowsResults t))

(defun prenex--contact (&rest _)
  "Tell Eglot how to start the server."
  (unless (executable-find prenex-program t)
    (user-error "Cannot find `%s'; put it on your PATH, or set `prenex-program'" prenex-program))
  (list 'prenex-server prenex-program "lsp"))

(defun prenex--server ()
  "Return the current buffer's server, having sent it the latest edits."
  (let ((server (eglot-current-server)))
    (unless (cl-typep server 'prenex-server)
      (user-error "Prenex is not running in this buffer"))
    (eglot--signal-textDocument/didChange)
    server))

(defun prenex--decode-path (path)
  "Return PATH as characters, if it came from Prenex.
The Eglot of Emacs 30 leaves it as bytes, and so finds no buffer for
a file whose name is not ASCII."
  (if (cl-typep (eglot-current-server) 'prenex-server)
      (decode-coding-string path 'utf-8)
    path))

;;;; Results

(defun prenex--show (result)
  "Show a command's RESULT in another window."
  (with-current-buffer (get-buffer-create "*prenex*")
    (let ((inhibit-read-only t))
      (erase-buffer)
      (insert (plist-get result :text)))
    (goto-char (point-min))
    (if (equal (plist-get result :language) "fomega")
        (progn (prenex-fomega-mode) (view-mode))
      (special-mode))
    (setq truncate-lines t)
    (display-buffer (current-buffer))))

(defun prenex--execute (server command arguments)
  "Have SERVER run COMMAND on ARGUMENTS, and show the result when it comes."
  (jsonrpc-async-request
   server :workspace/executeCommand (list :command command :arguments arguments)
   :success-fn (lambda (result) (when result (prenex--show result)))
   :error-fn (lambda (failure) (message "Prenex: %s" (plist-get failure :message)))
   :timeout nil))

;; Code actions arrive through the first of these up to Eglot 1.15, and the second after it.
(with-suppressed-warnings ((obsolete eglot-execute-command))
  (cl-defmethod eglot-execute-command ((server prenex-server) command arguments)
    "Have SERVER run COMMAND on ARGUMENTS, and show the result."
    (prenex--execute server (format "%s" command) arguments)))

(cl-defmethod eglot-execute ((server prenex-server) action)
  "Have SERVER run ACTION, and show the result if it is a command."
  (let* ((inner (plist-get action :command))
         (command (if (stringp inner) action inner)))
    (if (and command (not (plist-get action :edit)))
        (prenex--execute server (plist-get command :command) (plist-get command :arguments))
      (cl-call-next-method))))

;;;; Commands

(defun prenex--execute-here (command &rest arguments)
  "Run the server's COMMAND on the current buffer and any further ARGUMENTS."
  (prenex--execute (prenex--server) command
                   (vconcat (list (plist-get (eglot--TextDocumentIdentifier) :uri)) arguments)))

(defun prenex--read-discipline ()
  "Ask for one of the disciplines or strategies of the current buffer."
  (let ((status (jsonrpc-request (prenex--server) :prenex/status
                                 (list :textDocument (eglot--TextDocumentIdentifier)))))
    (completing-read
     (format "Choose a %s (now %s): " (plist-get status :kind) (plist-get status :mode))
     (mapcar (lambda (choice) (plist-get choice :name)) (plist-get status :choices))
     nil t)))

(defun prenex-choose-discipline (name)
  "Check this program under the discipline or strategy NAME.
An empty NAME follows the pragma and the settings again."
  (interactive (list (prenex--read-discipline)))
  (prenex--execute-here "prenex.setDiscipline" (unless (equal name "") name)))

(defun prenex-compare ()
  "Show what each discipline makes of this program."
  (interactive)
  (prenex--execute-here "prenex.compare"))

(defun prenex-run ()
  "Run this program in a sandbox."
  (interactive)
  (prenex--execute-here "prenex.run"))

(defun prenex-trace (&optional only-control)
  "Show a run step by step; with prefix ONLY-CONTROL, only its jumps."
  (interactive "P")
  (apply #'prenex--execute-here "prenex.trace" (when only-control '((:only "control")))))

(defun prenex-elaborate ()
  "Show this Core SML program in F-omega."
  (interactive)
  (prenex--execute-here "prenex.elaborate"))

(defun prenex-cps (&optional optimize)
  "Show this F-omega program in CPS; with prefix OPTIMIZE, optimised."
  (interactive "P")
  (apply #'prenex--execute-here "prenex.cps" (when optimize '((:optimize t)))))

;;;; Setting up

(defconst prenex--modes
  '((sml-mode :language-id "sml")
    (prenex-sml-mode :language-id "sml")
    (prenex-project-mode :language-id "sml-project")
    (prenex-fomega-mode :language-id "fomega")))

(defun prenex--start ()
  "Have Eglot manage this buffer, if it visits a file."
  (when buffer-file-name
    (eglot-ensure)))

;;;###autoload
(defun prenex-setup ()
  "Register Prenex's file types, and start it whenever such a file is opened."
  (add-to-list 'auto-mode-alist (cons "\\.\\(?:sml\\|sig\\|fun\\)\\'"
                                      (if (fboundp 'sml-mode) 'sml-mode 'prenex-sml-mode)))
  (add-to-list 'auto-mode-alist '("\\.\\(?:mlb\\|cm\\)\\'" . prenex-project-mode))
  (add-to-list 'auto-mode-alist '("\\.fw\\'" . prenex-fomega-mode))
  (add-to-list 'eglot-server-programs (cons prenex--modes #'prenex--contact))
  (advice-add 'eglot-uri-to-path :filter-return #'prenex--decode-path)
  (dolist (mode prenex--modes)
    (add-hook (intern (format "%s-hook" (car mode))) #'prenex--start)))

(provide 'prenex)
;;; prenex.el ends here
