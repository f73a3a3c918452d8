//! The workbench as a forced command of a real OpenSSH server on a loopback port.
#![cfg(test)]
#![cfg(target_os = "linux")]

#[path = "support/session.rs"]
mod session;
#[path = "support/tools.rs"]
mod tools;

use std::fs;
use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use session::{BINARY, Session, size};

const SSHD: &str = "/usr/sbin/sshd";

struct Server {
    folder: tempfile::TempDir,
    port: u16,
    process: Child,
}

impl Server {
    fn start(flag: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for key in ["host", "user"] {
            let mut keygen = Command::new("ssh-keygen");
            keygen.args(["-q", "-t", "ed25519", "-N", "", "-f", key]);
            assert!(keygen.current_dir(&folder).status().unwrap().success());
        }
        // Run by root, sshd insists on this folder, which a container lacks.
        let _ = fs::create_dir_all("/run/sshd");
        let port = TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap()
            .port();
        let home = folder.path().display();
        let settings = [
            format!("ListenAddress 127.0.0.1:{port}"),
            format!("HostKey {home}/host"),
            format!("AuthorizedKeysFile {home}/user.pub"),
            format!("SetEnv XDG_STATE_HOME={home} LC_ALL=C.UTF-8"),
            format!("ForceCommand echo $$ > {home}/pid; exec '{BINARY}' {flag}"),
            "DisableForwarding yes\nPermitTTY yes\nPermitUserRC no".into(),
            "PasswordAuthentication no\nStrictModes no\nPidFile none".into(),
        ];
        fs::write(folder.path().join("config"), settings.join("\n")).unwrap();
        let mut process = Command::new(SSHD)
            .args(["-D", "-e", "-f", &format!("{home}/config")])
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let log = BufReader::new(process.stderr.as_mut().unwrap());
        assert!(log.lines().any(|line| line.unwrap().contains("listening")));
        Self {
            folder,
            port,
            process,
        }
    }

    fn connect(&self) -> Session {
        let home = self.folder.path().display();
        let line = format!(
            "ssh -t -F none -p {} -i {home}/user -o IdentitiesOnly=yes -o BatchMode=yes -o \
             StrictHostKeyChecking=no -o UserKnownHostsFile={home}/known 127.0.0.1",
            self.port
        );
        let mut session = Session::start(&line.split(' ').collect::<Vec<_>>(), size(80, 24));
        session.wait_for("? help");
        session
    }

    /// Kills the client, and waits until the workbench has gone by itself.
    fn drop_line(&self, session: &Session) {
        let kill = format!("kill -KILL {}", session.child.process_id().unwrap());
        assert!(
            Command::new("sh")
                .args(["-c", &kill])
                .status()
                .unwrap()
                .success()
        );
        let pid = fs::read_to_string(self.folder.path().join("pid")).unwrap();
        // A process that has ended has no executable, even before it is reaped.
        let has_ended = (0..3000).any(|_| {
            std::thread::sleep(Duration::from_millis(20));
            fs::read_link(format!("/proc/{}/exe", pid.trim())).is_err()
        });
        assert!(has_ended, "the workbench outlived its connection");
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[test]
fn a_lecture_steps_resizes_and_survives_a_dropped_line() {
    if !tools::is_installed(SSHD) || !tools::is_installed("ssh") {
        return;
    }
    for (flag, after_a_step) in [("--resume", "▶ 4"), ("--restricted", "▶ 1")] {
        let server = Server::start(flag);
        let mut session = server.connect();
        session.send("   ").wait_for("▶ 3");
        let (rows, columns) = (40.try_into().unwrap(), 140.try_into().unwrap());
        session.emulator.screen_mut().set_size(rows, columns);
        session.master.resize(size(140, 40)).unwrap();
        session.wait_for("╭ 3 Designer");
        server.drop_line(&session);
        server.connect().send(" ").wait_for(after_a_step);
    }
}
