import httpx

from tests.desk.serving import Server, finished, plans, submit


def test_killing_the_server_loses_no_decision_and_a_cut_off_check_runs_again():
    dismissal = {"kind": "decide", "key": "font", "outcome": "dismissed", "reason": "Only a plot note."}
    with Server() as server, httpx.Client(base_url=server.address, timeout=120, trust_env=False) as client:
        decided = submit(client, plans())
        assert finished(client, decided) == "ready"
        assert client.post(f"{decided}/changes", json={"revision": 1, "change": dismissal}).status_code == 200
        cut_off = submit(client, plans(cable="RUN COAX IN EMT."))
    with Server() as server, httpx.Client(base_url=server.address, timeout=120, trust_env=False) as client:
        font = client.get(f"{decided}/files/review.json").json()["items"][1]
        assert (font["ruling"]["reason"], font["finding"]["status"]) == ("Only a plot note.", "fail")
        assert "This check was cut off" in client.get(cut_off).text
        client.post(f"{cut_off}/again")
        assert finished(client, cut_off) == "ready"
