//! Hold, override, abort, pauses and faults during a run.

use hodo::internals::job::Stop;
use hodo::internals::operator::{Activity, Order, Pauses, reset};
use hodo_fixed_core::record::switch;

use crate::rig::{Rig, assert_near, assert_says, benchmark, hands_off, idle, mill, refusal};

#[test]
fn holds_begin_within_10_ms_stay_on_the_path_and_keep_the_stopping_acceleration() {
    let machine = mill("axis.*.stop_acceleration=3500");
    for (seed, name) in [(1, "helix"), (2, "polycurve")] {
        let (program, mut random) = (benchmark(name), fastrand::Rng::with_seed(seed));
        let mut rig = Rig::new(&machine);
        rig.run(&program, hands_off).unwrap();
        let path = rig.trace();

        let mut rig = Rig::new(&machine);
        let (mut due, mut asked, mut delays) = (0, None, Vec::new());
        rig.run(&program, |progress, bench| {
            let (now, rate) = (bench.milliseconds(), bench.card.model().status().rate);
            delays.extend(asked.take_if(|_| rate < 1).map(|asked| now - asked));
            if progress.activity == Activity::Held {
                due = now + random.u64(150..350);
                return Some(Order::Resume);
            }
            let holds = now >= due && rate == 1 && asked.is_none();
            asked = asked.or(holds.then_some(now));
            holds.then_some(Order::Hold)
        })
        .unwrap();
        let trace = rig.trace();
        eprintln!("{name}: holds began after {delays:?} ms, and peaked at {:.0} mm/s²", trace.peak(2));
        assert!(delays.len() >= 5 && delays.iter().all(|&delay| delay <= 10), "{name}: {delays:?} ms");
        assert!(trace.peak(2) <= 3500.0 * 1.01, "{name}: {} mm/s²", trace.peak(2));
        assert!(trace.points.iter().step_by(7).all(|&point| path.distance(point) < 1e-3), "{name}");
        assert_eq!(trace.points.last(), path.points.last());
    }
}

#[test]
fn a_hold_does_not_wait_behind_a_buffer_that_is_being_refilled() {
    let mut rig = Rig::new(&mill(""));
    let (mut stalled, mut asked, mut delay) = (None, None, None);
    let outcome = rig.run(&benchmark("surface3d"), |progress, bench| {
        if progress.time_done > 0.3 && stalled.is_none() {
            idle(bench, 250);
            stalled = Some(bench.milliseconds());
        }
        let now = bench.milliseconds();
        delay = delay.or(asked.filter(|_| bench.card.model().status().rate < 1).map(|asked| now - asked));
        if stalled.is_some_and(|stalled| now == stalled + 2) {
            asked = Some(now);
            return Some(Order::Hold);
        }
        (progress.activity == Activity::Held).then_some(Order::Abort)
    });
    assert_says(&refusal(outcome), "aborted");
    eprintln!("the hold began after {delay:?} ms");
    assert!(delay.is_some_and(|delay| delay <= 10), "{delay:?} ms");
}

#[test]
fn the_override_scales_the_feed_down_to_nothing() {
    let mut rig = Rig::new(&mill(""));
    let (mut settings, mut due, mut speeds) = ([30, 0, 100].into_iter(), 0, Vec::new());
    rig.run("G21 G1 X60 F3000", |progress, bench| {
        if progress.position.x < 5.0 || bench.milliseconds() < due || speeds.len() == 4 {
            return None;
        }
        due = bench.milliseconds() + 250;
        speeds.push([bench.card.plant().velocity().x.round(), progress.feed.round()]);
        settings.next().map(Order::Override)
    })
    .unwrap();
    assert_eq!(speeds, [[50.0; 2], [15.0; 2], [0.0; 2], [50.0; 2]]);
}

#[test]
fn an_abort_rests_on_the_path_with_the_outputs_off_and_the_drives_on() {
    let mut rig = Rig::new(&mill(""));
    let program = "G21 M3 S9000 M8\nG3 X0 Y0 I20 J0 F9000\nG1 X50";
    let outcome = rig.run(program, |progress, _| (progress.position.x > 15.0).then_some(Order::Abort));
    assert_says(&refusal(outcome), "part.ngc:2: aborted");
    let (driven, place) = (rig.bench().card.driven(), rig.session.position());
    assert!(driven.enabled && driven.switches == 0 && driven.spindle_duty == 0);
    assert!(place.x > 15.0 && ((place.x - 20.0).hypot(place.y) - 20.0).abs() < 0.015, "{place}");
    assert!(rig.trace().peak(2) <= 4040.0);
}

#[test]
fn pauses_wait_at_their_place_with_their_outputs() {
    let program = "G21 T2 M6\nM3 S6000\nG1 X1 F3000\n(MSG,look)\nM0\nX2\nM1\nX3\nT5 M6\nX4\nM2";
    let all = [
        (Stop::ToolChange(2), 1, 0, false),
        (Stop::Pause, 5, 1, true),
        (Stop::OptionalPause, 7, 2, true),
        (Stop::ToolChange(5), 9, 3, false),
    ];
    for (pauses, wanted) in
        [(Pauses::All, &all[..]), (Pauses::Required, &[all[0], all[1], all[3]]), (Pauses::None, &[])]
    {
        let mut rig = Rig::new(&mill(""));
        let (mut seen, mut waited) = (Vec::new(), 0);
        let mut pilot = rig.pilot(|progress, bench| {
            let Activity::Paused(stop) = progress.activity else { return None };
            waited += 1;
            // Longer than the watchdog.
            (waited % 700 == 0).then(|| {
                let spinning = bench.card.driven().switches & switch::SPINDLE != 0;
                seen.push((stop, progress.line, bench.card.plant().position().x.round() as i32, spinning));
                Order::Resume
            })
        });
        rig.plan(&rig.write(program), None).unwrap().run(&mut rig.session, pauses, &mut pilot).unwrap();
        assert_eq!(pilot.messages, ["look"]);
        assert_eq!(seen, wanted);
        assert_near(rig.true_position(), [4.0, 0.0, 0.0], 0.015);
    }
}

#[test]
fn an_e_stop_ends_the_run_and_stays_until_it_is_released_and_reset() {
    let machine = mill("");
    let mut rig = Rig::new(&machine);
    let outcome = rig.run("G21\nG1 X50 F600", |progress, bench| {
        bench.card.disturbance.open.e_stop |= progress.position.x > 1.0;
        None
    });
    assert_says(&refusal(outcome), "part.ngc:2: the card has a fault: E-stop");
    for (pressed, is_reset) in [(true, true), (false, false)] {
        rig.bench().card.disturbance.open.e_stop = pressed;
        if is_reset {
            reset(&mut rig.channel()).unwrap();
        }
        rig.reconnect(&machine);
        assert_says(&refusal(rig.jog([1.0, 0.0, 0.0], 10.0)), "E-stop");
    }
    reset(&mut rig.channel()).unwrap();
    assert!(!rig.bench().card.driven().enabled);
    rig.reconnect(&machine);
    let before = rig.true_position().x;
    rig.jog([-1.0, 0.0, 0.0], 10.0).unwrap();
    assert_near(rig.true_position(), [before - 1.0, 0.0, 0.0], 0.015);
}
