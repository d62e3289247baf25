//! The supported interface, used as a dependent crate would use it, and the manual's commands.

use hodo::{Engine, Job, Machine, PlanarPh, Point};
use hodo_tests::{hodo, json, root};

fn hook(from: Point) -> PlanarPh {
    let derivatives = [Point::new(60.0, 0.0, 0.0), Point::new(-20.0, 40.0, 0.0)];
    PlanarPh::hermite([from, from + Point::new(30.0, 20.0, 0.0)], derivatives)
}

#[test]
fn a_curve_is_run_at_its_feed_from_end_to_end() {
    let (machine, curve) = (Machine::load("mill", &[]).unwrap(), hook(Point::new(5.0, 6.0, -1.0)));
    let job = Job::from_curves(&[curve], 20.0, &machine).unwrap();
    assert!((job.length() - curve.length()).abs() < 1e-3);
    // Starting and stopping cost at most V/A together.
    assert!((0.0..0.011).contains(&(job.cycle_time() - curve.length() / 20.0)));

    let mut samples = Vec::new();
    let outcome = job.simulate(Engine::Model, 100.0, |sample| samples.push(sample)).unwrap();
    assert!((samples[0].reference - curve.origin).norm() < 1e-6);
    assert!((samples[samples.len() - 1].actual - curve.point(1.0)).norm() < 0.002);
    assert!(outcome.max_contour_error < 0.001);
}

#[test]
fn curves_that_cannot_be_run_are_refused_by_number() {
    let machine = Machine::load("mill", &["axis.x.max_position=50"]).unwrap();
    let first = hook(Point::zeros());
    let cause = |curves: &[PlanarPh], feed| Job::from_curves(curves, feed, &machine).unwrap_err().to_string();
    assert!(cause(&[first, first], 20.0).starts_with("line 2: the curve begins"));
    assert!(cause(&[first, hook(first.point(1.0))], 20.0).starts_with("line 2: X reaches"));
    assert!(cause(&[hook(Point::repeat(f64::NAN))], 20.0).contains("degenerate"));
    assert!(cause(&[first], f64::NAN).contains("feed") && cause(&[], 20.0).contains("no curve"));
}

#[test]
fn a_saved_job_is_the_command_line_s_job() {
    let (folder, machine) = (tempfile::tempdir().unwrap(), Machine::load("mill", &[]).unwrap());
    let (part, file) = (root().join("examples/part.ngc"), folder.path().join("part.hodo"));
    Job::from_program(&part, &machine).unwrap().save(&file).unwrap();
    let planned = json(hodo().arg("plan").arg(part))["cycle_time_s"].as_f64().unwrap();
    assert!((planned - Job::open(&file, &machine).unwrap().cycle_time()).abs() < 1e-12);
    assert!(Job::open(&file, &Machine::load("mill-p", &[]).unwrap()).is_err());
}

#[test]
fn the_modified_curve_leads_by_the_loop_s_lag() {
    let curve = PlanarPh::hermite([Point::zeros(), Point::x() * 10.0], [Point::x() * 10.0; 2]);
    let modified = Machine::load("mill-p", &["axis.x.kp=1"]).unwrap().modified_curve(&curve, 40.0).unwrap();
    let twice_the_gain =
        Machine::load("mill-p", &["axis.x.kp=2"]).unwrap().modified_curve(&curve, 40.0).unwrap();
    let [lead, half] = [modified, twice_the_gain].map(|path| (path.at(0.3) - curve.point(0.3)).x);
    assert!(lead > 0.0 && (lead - 2.0 * half).abs() < 1e-9);
    assert!(Machine::load("mill", &[]).unwrap().modified_curve(&curve, 40.0).is_err());
}

#[test]
fn completions_and_manual_pages_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        let script = json(hodo().args(["completions", shell]));
        assert!(script["script"].as_str().unwrap().contains("from-line"));
    }
    let folder = tempfile::tempdir().unwrap();
    json(hodo().args(["man", "-o"]).arg(folder.path()));
    let page = |name: &str| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(page("hodo.1").contains("contour") && page("hodo-sim.1").contains(r"\-\-engine"));
}
