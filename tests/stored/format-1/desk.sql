-- A desk database of format 1. The data is invented.
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE reviews (
    id TEXT PRIMARY KEY,
    created TEXT NOT NULL,
    name TEXT NOT NULL,
    checklist TEXT NOT NULL,
    self_check INTEGER NOT NULL,
    previous TEXT,
    state TEXT NOT NULL DEFAULT 'checking',
    error TEXT NOT NULL DEFAULT '',
    revision INTEGER NOT NULL DEFAULT 0,
    cycle INTEGER NOT NULL DEFAULT 0,
    issued INTEGER NOT NULL DEFAULT 0,
    comments INTEGER NOT NULL DEFAULT 0,
    undecided INTEGER NOT NULL DEFAULT 0,
    record TEXT
);
INSERT INTO "reviews" VALUES('first','2026-12-21 07:01','Invented Café 東京','invented',0,NULL,'ready','',1,1,1,3,0,'{"format":1,"program":"0.1.0","checklist":{"id":"invented","name":"Invented City","subject":"Plan review","source":"Invented radio guide","edition":"","conditions":[{"citation":"9.1","text":"Test the system before occupancy."}],"standing_comments":[],"reviewer_items":[{"citation":"9.2","text":"Ask about the neighbors."}]},"date":"2026-12-21","cycle":1,"self_check":false,"issued":"2026-12-21","project":{"name":"Invented Café 東京","address":"1 Example Way","permit":"F-0001","applicant":"Example Radio"},"project_corrected":["address","applicant","name","permit"],"warnings":[],"problems":[],"sheets":[{"file":"first-plans.pdf","page":1,"number":"R-001","title":"GENERAL NOTES","is_plan":true,"width":1224.0,"height":792.0,"turn":0,"fingerprint":"802e19cc5ed92aa7a7aa53dd","has_pictures":false},{"file":"first-plans.pdf","page":2,"number":"R-101","title":"GENERAL NOTES","is_plan":true,"width":1224.0,"height":792.0,"turn":0,"fingerprint":"4ee7ff13e097e6f4d4e55fe0","has_pictures":false},{"file":"first-plans.pdf","page":3,"number":"R-102","title":"GENERAL NOTES","is_plan":true,"width":1224.0,"height":792.0,"turn":0,"fingerprint":"5517be766801a1c77a185278","has_pictures":false}],"items":[{"finding":{"rule":"raceway","title":"Raceway","status":"fail","citation":"Clause raceway","requirement":"The raceway is right.","found":"The raceway was looked at.","action":"Fix the raceway.","evidence":[{"file":"first-plans.pdf","page":2,"sheet":"R-101","box":[122.0,138.0,218.1,148.0],"text":"COAX ON J-HOOKS.","confidence":1.0}],"severity":"major","cause":"","also":"Look at the raceway on site."},"own":false,"ruling":null,"wording":null,"doubt":"","lapsed":null},{"finding":{"rule":"scale","title":"Scale","status":"fail","citation":"Clause scale","requirement":"The scale is right.","found":"The scale was looked at.","action":"Fix the scale.","evidence":[{"file":"first-plans.pdf","page":1,"sheet":"R-001","box":[122.0,138.0,197.6,148.0],"text":"SCALE IS 1:200.","confidence":1.0}],"severity":"major","cause":"","also":"Look at the scale on site."},"own":false,"ruling":{"outcome":"correction","reason":"","cycle":1},"wording":{"found":"The scale is 1:200.","action":"Redraw it at 1:96."},"doubt":"","lapsed":null},{"finding":{"rule":"symbols","title":"Symbols","status":"review","citation":"Clause symbols","requirement":"The symbols is right.","found":"The symbols was looked at.","action":"Fix the symbols.","evidence":[{"file":"first-plans.pdf","page":2,"sheet":"R-101","box":[122.0,138.0,218.1,148.0],"text":"COAX ON J-HOOKS.","confidence":1.0}],"severity":"major","cause":"","also":"Look at the symbols on site."},"own":false,"ruling":{"outcome":"met","reason":"Seen on site.","cycle":1},"wording":null,"doubt":"","lapsed":null},{"finding":{"rule":"own:6981db94","title":"Panel location","status":"fail","citation":"","requirement":"","found":"No panel is shown.","action":"Show it.","evidence":[{"file":"first-plans.pdf","page":1,"sheet":"R-001","box":[100.0,400.0,200.0,450.0],"text":"","confidence":1.0}],"severity":"major","cause":"","also":""},"own":true,"ruling":null,"wording":null,"doubt":"","lapsed":null}],"earlier":[],"numbers_used":0,"sent":{},"changes":[]}');
INSERT INTO "reviews" VALUES('failed','2026-12-21 07:01','empty.pdf','invented',1,NULL,'failed','empty.pdf: is empty.',0,0,0,0,0,NULL);
INSERT INTO "reviews" VALUES('cutoff','2026-12-21 07:01','revised.pdf','invented',0,'first','checking','',0,0,0,0,0,NULL);
COMMIT;
