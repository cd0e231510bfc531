//! Drives headless Chromium through its DevTools protocol, over a pipe.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

/// Only a browser that has hung takes this long.
const PATIENCE: Duration = Duration::from_secs(180);
const FLAGS: [&str; 8] = [
    "--headless",
    "--remote-debugging-pipe",
    // The sandbox does not start for root, and only our own pages are opened.
    "--no-sandbox",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND",
];

pub struct Tab {
    browser: Child,
    messages: Receiver<Value>,
    session: Option<Value>,
    last_id: u64,
    has_loaded: bool,
    /// What the console complained of, and any request that left the disk.
    faults: Vec<String>,
    _profile: TempDir,
}

impl Tab {
    /// `None` where Chromium is not installed.
    pub fn new(width: u32) -> Option<Self> {
        if !super::is_installed("chromium", &["--version"]) {
            return None;
        }
        let profile = tempfile::tempdir().unwrap();
        // Chromium reads descriptor 3 and writes 4.
        let mut browser = Command::new("sh")
            .args(["-c", r#"exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#, "sh"])
            .args(FLAGS)
            .arg(format!("--user-data-dir={}", profile.path().display()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (sender, messages) = channel();
        let output = BufReader::new(browser.stdout.take().unwrap());
        std::thread::spawn(move || {
            let mut parsed = output.split(0).map_while(|bytes| serde_json::from_slice(&bytes.ok()?).ok());
            parsed.try_for_each(|message| sender.send(message))
        });
        let mut tab =
            Self { browser, messages, session: None, last_id: 0, has_loaded: false, faults: vec![], _profile: profile };
        let target = tab.call("Target.createTarget", json!({"url": "about:blank"}))["targetId"].take();
        let mut attached = tab.call("Target.attachToTarget", json!({"targetId": target, "flatten": true}));
        tab.session = Some(attached["sessionId"].take());
        for domain in ["Page", "Runtime", "Log", "Network"] {
            tab.call(&format!("{domain}.enable"), json!({}));
        }
        tab.call("Emulation.setFocusEmulationEnabled", json!({"enabled": true}));
        let screen = json!({"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": false});
        tab.call("Emulation.setDeviceMetricsOverride", screen);
        Some(tab)
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.send(method, params).unwrap();
        loop {
            let mut message = self.receive();
            if message["id"] == self.last_id {
                assert!(message["error"].is_null(), "{method}: {message}");
                return message["result"].take();
            }
        }
    }

    fn send(&mut self, method: &str, params: Value) -> std::io::Result<()> {
        self.last_id += 1;
        let mut message = json!({"id": self.last_id, "method": method, "params": params});
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        self.browser.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes())
    }

    fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(PATIENCE).expect("Chromium has stopped answering");
        let params = &message["params"];
        let is_fault = match message["method"].as_str().unwrap_or_default() {
            "Runtime.exceptionThrown" | "Runtime.consoleAPICalled" => true,
            "Log.entryAdded" => params["entry"]["level"] == "error",
            "Network.requestWillBeSent" => {
                !["file:", "data:"].iter().any(|scheme| params["request"]["url"].as_str().unwrap().starts_with(scheme))
            }
            _ => false,
        };
        self.faults.extend(is_fault.then(|| message.to_string()));
        self.has_loaded |= message["method"] == "Page.loadEventFired";
        message
    }

    /// Does something that leads to another page, and waits for that page.
    pub fn leave(&mut self, action: impl FnOnce(&mut Self)) {
        self.eval("0");
        self.has_loaded = false;
        action(self);
        while !self.has_loaded {
            self.receive();
        }
    }

    /// `rest` is the query or the fragment.
    pub fn open(&mut self, file: &Path, rest: &str) {
        self.leave(|tab| _ = tab.call("Page.navigate", json!({"url": format!("file://{}{rest}", file.display())})));
    }

    #[track_caller]
    pub fn eval(&mut self, script: &str) -> Value {
        let mut answer =
            self.call("Runtime.evaluate", json!({"expression": script, "returnByValue": true, "awaitPromise": true}));
        assert!(answer["exceptionDetails"].is_null(), "{script}: {answer}");
        answer["result"]["value"].take()
    }

    /// Runs a script in which `it` is the first element that matches.
    #[track_caller]
    pub fn on(&mut self, selector: &str, script: &str) -> Value {
        self.eval(&format!("{{ const it = document.querySelector({}); {script} }}", json!(selector)))
    }

    /// The text of each match that a reader can see.
    pub fn texts(&mut self, selector: &str) -> Vec<String> {
        let shown = format!("[...document.querySelectorAll({})].filter((it) => it.checkVisibility())", json!(selector));
        serde_json::from_value(self.eval(&format!("{shown}.map((it) => it.textContent.trim())"))).unwrap()
    }

    /// With the mouse, so that it fails on what is hidden or covered.
    #[track_caller]
    pub fn click(&mut self, selector: &str) {
        let middle = "it.scrollIntoView({block: 'center'}); const box = it.getClientRects()[0];
            const point = [box.x + box.width / 2, box.y + box.height / 2];
            it.contains(document.elementFromPoint(...point)) && point";
        let point = self.on(selector, middle);
        assert!(point.is_array(), "{selector} cannot be clicked");
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({"type": kind, "x": point[0], "y": point[1], "button": "left", "clickCount": 1});
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    /// Types over what the box holds.
    #[track_caller]
    pub fn fill(&mut self, selector: &str, text: &str) {
        self.click(selector);
        self.on(selector, "it.select()");
        self.type_text(text);
    }

    pub fn type_text(&mut self, text: &str) {
        self.call("Input.insertText", json!({"text": text}));
    }

    /// `Tab`, `ArrowDown`, a space, or `Enter`.
    pub fn press(&mut self, key: &str) {
        let (code, text) = match key {
            "Tab" => (9, ""),
            "ArrowDown" => (40, ""),
            " " => (32, " "),
            _ => (13, "\r"),
        };
        for kind in ["keyDown", "keyUp"] {
            let event = json!({"type": kind, "key": key, "windowsVirtualKeyCode": code, "text": text});
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    /// Picks from a list by the words that it shows.
    #[track_caller]
    pub fn choose(&mut self, selector: &str, label: &str) {
        let script = format!(
            "it.value = [...it.options].find((option) => option.text === {}).value;
             for (const kind of ['input', 'change']) it.dispatchEvent(new Event(kind, {{bubbles: true}}));
             it.checkVisibility()",
            json!(label)
        );
        assert_eq!(self.on(selector, &script), true, "{selector} is hidden");
    }
}

/// Every test ends by finding the console clean.
impl Drop for Tab {
    fn drop(&mut self) {
        self.session = None;
        _ = self.send("Browser.close", json!({}));
        while self.messages.recv_timeout(Duration::from_secs(10)).is_ok() {}
        _ = self.browser.kill();
        _ = self.browser.wait();
        assert!(std::thread::panicking() || self.faults.is_empty(), "{}", self.faults.join("\n"));
    }
}
