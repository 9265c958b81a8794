--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alembic_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: amendments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.amendments (
    run_id text NOT NULL,
    version bigint NOT NULL,
    place integer NOT NULL,
    record text NOT NULL,
    at double precision NOT NULL
);


--
-- Name: asks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.asks (
    run_id text NOT NULL,
    key text NOT NULL,
    sequence bigint NOT NULL,
    state text NOT NULL,
    wanted integer NOT NULL,
    points text NOT NULL,
    worker text,
    lease double precision NOT NULL,
    created_at double precision NOT NULL,
    expires_at double precision NOT NULL,
    host text,
    CONSTRAINT ck_asks_state CHECK ((state = ANY (ARRAY['open'::text, 'offered'::text, 'answered'::text])))
);


--
-- Name: assignments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.assignments (
    run_id text NOT NULL,
    kind text NOT NULL,
    blackbox_id text NOT NULL
);


--
-- Name: blackboxes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.blackboxes (
    name text NOT NULL,
    id text NOT NULL,
    registration text NOT NULL,
    image text NOT NULL,
    request_key text,
    created_at double precision NOT NULL
);


--
-- Name: documents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.documents (
    run_id text NOT NULL,
    document text NOT NULL
);


--
-- Name: evaluations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.evaluations (
    run_id text NOT NULL,
    id bigint NOT NULL,
    status text NOT NULL,
    sequence bigint,
    x text NOT NULL,
    step text NOT NULL,
    kind text NOT NULL,
    block bigint,
    h_max double precision,
    ask_sequence bigint,
    worker text,
    lease double precision,
    lease_expires_at double precision,
    lost_leases integer NOT NULL,
    outputs text,
    f double precision,
    h double precision,
    feasible boolean,
    counted boolean NOT NULL,
    partial boolean NOT NULL,
    error text,
    exit_code bigint,
    duration double precision,
    stdout text,
    stderr text,
    created_at double precision NOT NULL,
    finished_at double precision,
    host text,
    amendment text,
    void boolean DEFAULT false NOT NULL,
    CONSTRAINT ck_evaluations_lease CHECK (((status = 'pending'::text) OR (lease_expires_at IS NULL))),
    CONSTRAINT ck_evaluations_sequence CHECK (((status = 'pending'::text) = (sequence IS NULL))),
    CONSTRAINT ck_evaluations_status CHECK ((status = ANY (ARRAY['pending'::text, 'done'::text, 'failed'::text, 'abandoned'::text])))
);


--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
    run_id text NOT NULL,
    id bigint NOT NULL,
    type text NOT NULL,
    data text NOT NULL,
    at double precision NOT NULL
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    id text NOT NULL
);


--
-- Name: keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keys (
    id text NOT NULL,
    digest text NOT NULL,
    role text NOT NULL,
    name text NOT NULL,
    run_id text,
    issuer text,
    created_at double precision NOT NULL,
    revoked_at double precision,
    CONSTRAINT ck_keys_role CHECK ((role = ANY (ARRAY['admin'::text, 'user'::text, 'worker'::text]))),
    CONSTRAINT ck_keys_run CHECK (((role = 'worker'::text) = (run_id IS NOT NULL)))
);


--
-- Name: receipts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.receipts (
    key text NOT NULL,
    run_id text NOT NULL,
    fingerprint text NOT NULL,
    outcome text,
    expires_at double precision NOT NULL
);


--
-- Name: runs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.runs (
    number bigint NOT NULL,
    id text NOT NULL,
    name text NOT NULL,
    owner text,
    forked_from text,
    evaluator text NOT NULL,
    status text NOT NULL,
    stop_reason text,
    pause_reason text,
    version bigint NOT NULL,
    revision integer NOT NULL,
    received bigint NOT NULL,
    applied bigint NOT NULL,
    last_event bigint NOT NULL,
    due_at double precision,
    nudged_at double precision,
    attempts integer NOT NULL,
    elapsed double precision NOT NULL,
    created_at double precision NOT NULL,
    updated_at double precision NOT NULL,
    last_asked_at double precision,
    outages text,
    CONSTRAINT ck_runs_applied CHECK ((applied <= received)),
    CONSTRAINT ck_runs_status CHECK ((status = ANY (ARRAY['running'::text, 'paused'::text, 'finished'::text, 'stopped'::text, 'failed'::text])))
);


--
-- Name: runs_number_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.runs_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: runs_number_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.runs_number_seq OWNED BY public.runs.number;


--
-- Name: states; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.states (
    run_id text NOT NULL,
    warnings text NOT NULL,
    summary text NOT NULL,
    snapshot text NOT NULL
);


--
-- Name: runs number; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs ALTER COLUMN number SET DEFAULT nextval('public.runs_number_seq'::regclass);


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.alembic_version VALUES ('0002');


--
-- Data for Name: amendments; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: asks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '9d269f5108e77f932e539a4b9a0ef492', 2, 'answered', 1, '[2]', NULL, 86400, 1798132386.963726, 1798218786.967863, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', 'd301e96b8c49ed6970df79990f2fe4fc', 5, 'answered', 2, '[3,4]', NULL, 86400, 1798132386.982528, 1798218786.98806, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '9d7eded5cb213c0b6eb44feb448c0026', 9, 'answered', 1, '[5]', NULL, 86400, 1798132387.011953, 1798218787.015794, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '5fecb19059a4526ecacba62e8714b4f831f9ec91169d7f390214696385fd4259', 11, 'answered', 1, '[6]', NULL, 86400, 1798132387.019083, 1798218787.023743, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '1e6ef685d506165e7be04d046696b9fb072aa31efec1a8585298d2f446024310', 13, 'answered', 1, '[7]', NULL, 86400, 1798132387.028609, 1798218787.032717, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '1d3a9704c3a2336f23fa3bef16d20601b164d9f73700e1ba0585b7ba8f5c57a6', 15, 'answered', 1, '[8]', NULL, 86400, 1798132387.036082, 1798218787.04064, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '2ca4f4f8fdd89be7a1f10a29b78c3608a8dba2f189479bb308d4599a8c91e998', 17, 'answered', 1, '[9]', NULL, 86400, 1798132387.043932, 1798218787.061515, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '606c89f0cfb92d397575cd63a39fe3051ae7fb476f5aca05c6fd19364eb3edec', 19, 'answered', 1, '[10]', NULL, 86400, 1798132387.065165, 1798218787.070279, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '1c2dbcf0e9cb022f88eeb4afd0d07a76a5b8f05bc6da6ba45d451026caa4c93a', 21, 'answered', 1, '[11]', NULL, 86400, 1798132387.074407, 1798218787.100921, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '7a0fb9e066271106d7c9da523553e84208c061a2da13516309e2fa4ed259c40b', 23, 'answered', 1, '[12]', NULL, 86400, 1798132387.105304, 1798218787.114765, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '9741b8c81c374ab606dd41a72a6e5efd370b62463c344ccd578b46093a903960', 25, 'answered', 1, '[13]', NULL, 86400, 1798132387.118824, 1798218787.123542, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '3f6a9434b8eff3cc3569071cd6b7d49697d83b7b0f5f985ccdfd01eca14bd541', 27, 'answered', 1, '[14]', NULL, 86400, 1798132387.130765, 1798218787.135472, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '58bd899e1b6d15ce6eaea38a491741c07c3fe7ee5d2af777e549fbc2192b8baa', 29, 'answered', 1, '[15]', NULL, 86400, 1798132387.139226, 1798218787.142943, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', 'b02333cccbb26103a1ea5e577092df2f7cd6d44fe09841d7e1ee92cff27f0391', 31, 'answered', 1, '[16]', NULL, 86400, 1798132387.146785, 1798218787.151022, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '80fe2b077019e3a906b6b7fb4029eedd3c025e3888e24763b6a9f38e854f6f14', 33, 'answered', 1, '[17]', NULL, 86400, 1798132387.154218, 1798218787.157316, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', 'ab0b3a15f497ff50b8309baf3e03a78a2ba1b0993a36aedf9d5e9a676550b5b8', 35, 'answered', 1, '[18]', NULL, 86400, 1798132387.160126, 1798218787.175645, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', 'd983218f1edd94163afef26a1ba66e96aa71253025733ec40610afc003087235', 37, 'answered', 1, '[19]', NULL, 86400, 1798132387.178879, 1798218787.182521, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', 'fcda4a565e379684c919393ba5f5e72e117ad9700575152dd8bce2759f3289ab', 39, 'answered', 1, '[20]', NULL, 86400, 1798132387.185402, 1798218787.188895, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '0dc1479f7904afbc574a30a3ca23f79b0cbf4a78f1bf53d86cbc51d5685289a1', 41, 'answered', 1, '[21]', NULL, 86400, 1798132387.191914, 1798218787.206474, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '36a85fcc42c608b9e74656c3fddbefe5c3170cacc0e9e6c097734cd2494e4710', 43, 'answered', 1, '[22]', NULL, 86400, 1798132387.209592, 1798218787.213223, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '05654b88f03624ee5f6d0c16f0e593fe42254df712740e1a1b1432548dd2ea53', 45, 'answered', 1, '[23]', NULL, 86400, 1798132387.21603, 1798218787.22016, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', 'ef64ed559d38ca63530e2f60302dc26b9635ab656018a6dc9b3e6880f5b6b95c', 47, 'answered', 1, '[24]', NULL, 86400, 1798132387.223074, 1798218787.235155, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', 'a3d8eedb5abb919f0fea1b6d1dbb88c88da645edac7462f13929751dad83d64c', 49, 'answered', 1, '[25]', NULL, 86400, 1798132387.238326, 1798218787.248981, NULL);
INSERT INTO public.asks VALUES ('2d24165e25a49aa1', '292df6698905c4aca0783b4d5ad7b63261b8f565f9c736a8d4054ebdc7d75726', 51, 'answered', 1, '[26]', NULL, 86400, 1798132387.252074, 1798218787.256893, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'e2ece231f458a32c58087bae6da6725a', 1, 'answered', 1, '[1]', NULL, 86400, 1798132387.281948, 1798218787.284629, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'aaa7c3de8bcc11738852e1b522b3ecaf', 4, 'answered', 1, '[2]', NULL, 86400, 1798132387.294392, 1798218787.298628, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '00a1d9b959b9e74c62a7efff0ccf2a22', 7, 'answered', 1, '[3]', NULL, 86400, 1798132387.3069, 1798218787.311633, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '51864589d59c96aeed157224c96f8a73', 10, 'answered', 1, '[4]', NULL, 86400, 1798132387.32087, 1798218787.324192, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '8dcfd8ba6cf5a65cebf4dac033de0307', 13, 'answered', 1, '[5]', NULL, 86400, 1798132387.330617, 1798218787.335801, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '77c200ca459057ca11921a9e1d317521', 16, 'answered', 1, '[6]', NULL, 86400, 1798132387.344816, 1798218787.348091, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '4e2803b0ce27a785fbbc55810e0541aa', 19, 'answered', 1, '[7]', NULL, 86400, 1798132387.357854, 1798218787.361427, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'dfdc6a0623b81da8a8183397f91ab336', 22, 'answered', 1, '[8]', NULL, 86400, 1798132387.369131, 1798218787.384381, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'aca588b2d4d8b9b5aee4696c1177887c', 25, 'answered', 1, '[9]', NULL, 86400, 1798132387.395246, 1798218787.400783, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '8c2a5122772b6389d0565b3eb14156f8', 28, 'answered', 1, '[10]', NULL, 86400, 1798132387.40934, 1798218787.424573, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '7d6fc660fe35deedf600602e70f0fe1f', 31, 'answered', 1, '[11]', NULL, 86400, 1798132387.432004, 1798218787.440229, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '1c0f16f18828c31ea37a4facf9e921b3', 34, 'answered', 1, '[12]', NULL, 86400, 1798132387.449153, 1798218787.451924, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '596494986a502b87b1eb9d2910e1a204', 37, 'answered', 1, '[13]', NULL, 86400, 1798132387.460478, 1798218787.472661, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '75ba48ddee786e9e844b1a20f51fd277', 40, 'answered', 1, '[14]', NULL, 86400, 1798132387.480437, 1798218787.484744, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '6c2864e8169e8fa197409026504a2cbf', 43, 'answered', 1, '[15]', NULL, 86400, 1798132387.491556, 1798218787.496266, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'f8b3d654379c508d0b90e6295d65d523', 46, 'answered', 1, '[16]', NULL, 86400, 1798132387.505484, 1798218787.518798, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'e0f40ebbd6c2903ba2f594e2bc670724', 49, 'answered', 1, '[17]', NULL, 86400, 1798132387.525272, 1798218787.529732, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '0efbac4cb37e3df1aa8946ad8f7e8dc5', 52, 'answered', 1, '[18]', NULL, 86400, 1798132387.537897, 1798218787.549067, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'f96a89b2aafe0af8065e318bdcd1b631', 55, 'answered', 1, '[19]', NULL, 86400, 1798132387.560609, 1798218787.564755, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'fb0e886839d73e4ee977c8aaa3423d88', 58, 'answered', 1, '[20]', NULL, 86400, 1798132387.572704, 1798218787.577903, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '61fbc3fe94861d015f19f9bbed157cee', 61, 'answered', 1, '[21]', NULL, 86400, 1798132387.586664, 1798218787.599476, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'b9a63bc5392a49be57a3282ebf61a3b3', 64, 'answered', 1, '[22]', NULL, 86400, 1798132387.606438, 1798218787.61141, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '5ccc69c2ec0de9b3e9df176a7a60f41f', 67, 'answered', 1, '[23]', NULL, 86400, 1798132387.61871, 1798218787.630264, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '0423d6107c89deaeddb36ca22e6084c9', 70, 'answered', 1, '[24]', NULL, 86400, 1798132387.63837, 1798218787.649684, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '7acdcda95c071bb80b8eeee18164d955', 73, 'answered', 1, '[25]', NULL, 86400, 1798132387.660288, 1798218787.663787, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '9b6f0660c7286a2297922a40812ced25', 79, 'answered', 1, '[27]', NULL, 86400, 1798132387.685995, 1798218787.693302, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'a32bc8f4810be8bf248b343d5cc3be2b', 85, 'answered', 1, '[29]', NULL, 86400, 1798132387.712984, 1798218787.72234, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '505e494d92adb05924ecd54405d8b721', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1798132387.73996, 1798218787.761486, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'f3e907706f592faa5931c7033df8d060', 1, 'answered', 1, '[1]', NULL, 86400, 1798132387.781571, 1798218787.783873, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '6188fa9800c34d9a37281754e1f043e2', 7, 'answered', 1, '[3]', NULL, 86400, 1798132387.803066, 1798218787.805549, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '855ae7c3d6db088bbaf073cf26a40718', 10, 'answered', 1, '[4]', NULL, 86400, 1798132387.811734, 1798218787.816193, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '1b6256d71de916f1e3502e6c71684cbf', 13, 'answered', 1, '[5]', NULL, 86400, 1798132387.824064, 1798218787.826219, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'db59313157f8cc05d0a55be89f3acf1e', 19, 'answered', 1, '[7]', NULL, 86400, 1798132387.844443, 1798218787.847978, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'cd5e6437463a5d7028e3122dbd777a26', 22, 'answered', 1, '[8]', NULL, 86400, 1798132387.854962, 1798218787.857443, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'f3bcca3e14cc379fa698a236b7650feb', 31, 'answered', 1, '[11]', NULL, 86400, 1798132387.884078, 1798218787.886057, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'f37b575cb0ca696aec8d3fd2e93bee10', 37, 'answered', 1, '[13]', NULL, 86400, 1798132387.90362, 1798218787.905856, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'f0c9b8c1ce7d84564bfbc9a57ac413f8', 58, 'answered', 1, '[20]', NULL, 86400, 1798132387.970686, 1798218787.974052, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '1faca09c17f3e7d78f0f9a60937c936a', 61, 'answered', 1, '[21]', NULL, 86400, 1798132387.980107, 1798218787.983358, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '1054a3f91c8a8ede80c8144fa6535b9f', 64, 'answered', 1, '[22]', NULL, 86400, 1798132387.990635, 1798218787.993498, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '5564e337a3cfdb40a8ea704c18d97750', 73, 'answered', 1, '[25]', NULL, 86400, 1798132388.01974, 1798218788.0227, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '5ef1a88dfa5a3682c081e7c81b6b6d05', 76, 'answered', 1, '[26]', NULL, 86400, 1798132387.673103, 1798218787.676966, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', '58a1668464ddef8fe0c57d8fa29e9540', 82, 'answered', 1, '[28]', NULL, 86400, 1798132387.701858, 1798218787.705069, NULL);
INSERT INTO public.asks VALUES ('b419fea2796f82ba', 'b923cfda2cf9a8d27f3f344eeb65f293', 88, 'answered', 1, '[30]', NULL, 86400, 1798132387.730951, 1798218787.733617, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '2adfa246dc88e5834c8f209b47ef0cf1', 4, 'answered', 1, '[2]', NULL, 86400, 1798132387.792609, 1798218787.795157, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'e3383cf10deb640a36d0eda4b2a8326d', 16, 'answered', 1, '[6]', NULL, 86400, 1798132387.834847, 1798218787.837603, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '784a9c2aafcfcecd7b86fecd4c937a48', 25, 'answered', 1, '[9]', NULL, 86400, 1798132387.863504, 1798218787.866722, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'd5bf627c9578c2b57f7d208ab5bd2599', 28, 'answered', 1, '[10]', NULL, 86400, 1798132387.874472, 1798218787.876831, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'd068c15712298d2c844955e825badae3', 34, 'answered', 1, '[12]', NULL, 86400, 1798132387.893774, 1798218787.89604, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '7d00a1eae287868f629d3cda3513369f', 40, 'answered', 1, '[14]', NULL, 86400, 1798132387.911811, 1798218787.914835, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '2ed48fe39229c5e1f91d42ba6efed0c5', 43, 'answered', 1, '[15]', NULL, 86400, 1798132387.920805, 1798218787.924107, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'c1af69a79516dfdb40d10db031cdb7e4', 46, 'answered', 1, '[16]', NULL, 86400, 1798132387.930741, 1798218787.934284, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '205d64990da7dfbdefbff8edb9fb436f', 49, 'answered', 1, '[17]', NULL, 86400, 1798132387.941512, 1798218787.944883, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '647742e56d9a4b469f51afdfc2df660a', 52, 'answered', 1, '[18]', NULL, 86400, 1798132387.951373, 1798218787.954871, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '332e24c7bb288fef8d0e382c44794006', 55, 'answered', 1, '[19]', NULL, 86400, 1798132387.962362, 1798218787.964411, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'fdc392f96724cb1c1d2801f3d94e0a37', 67, 'answered', 1, '[23]', NULL, 86400, 1798132387.998964, 1798218788.002242, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '1a8c758407ae42753404e45a9f3c9762', 70, 'answered', 1, '[24]', NULL, 86400, 1798132388.011039, 1798218788.013141, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'da24a5557dfe34cc181298dc5faeba23', 76, 'answered', 1, '[26]', NULL, 86400, 1798132388.036851, 1798218788.039855, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '69ae3278f3b4905338b030db5e21dc06', 79, 'answered', 1, '[27]', NULL, 86400, 1798132388.046613, 1798218788.050646, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '591ce0650080b3eb5cba1db0a7b5079b', 82, 'answered', 1, '[28]', NULL, 86400, 1798132388.057076, 1798218788.060753, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'c783cdcd3dfa299e3800401142da4b81', 85, 'answered', 1, '[29]', NULL, 86400, 1798132388.067054, 1798218788.070603, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', 'c5f7947013bd247f656afc5ab26c7862', 88, 'answered', 1, '[30]', NULL, 86400, 1798132388.076631, 1798218788.079903, NULL);
INSERT INTO public.asks VALUES ('884e61d535fee003', '7989e0ff44b04a50237e123288c26ea3', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1798132388.085814, 1798218788.090092, NULL);


--
-- Data for Name: assignments; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: blackboxes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.documents VALUES ('2d24165e25a49aa1', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}}');
INSERT INTO public.documents VALUES ('b419fea2796f82ba', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}}');
INSERT INTO public.documents VALUES ('884e61d535fee003', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}}');


--
-- Data for Name: evaluations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 1, 'done', 1, '[0.5,0.25,1.0]', 'import', 'blackbox', NULL, NULL, NULL, NULL, NULL, NULL, 0, '[2.59,-0.75]', 2.59, 0, true, false, false, NULL, NULL, NULL, NULL, NULL, 1798132386.946134, 1798132386.946134, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 2, 'done', 3, '[3.0,2.0,4.0]', 'start', 'blackbox', 1, 'Infinity', 2, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132386.966063, 1798132386.972497, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 3, 'failed', 6, '[0.41255522,0.25,0.0]', 'lattice', 'blackbox', 2, 'Infinity', 5, NULL, 86400, NULL, 0, NULL, NULL, NULL, NULL, true, false, 'maillage dégénéré', NULL, NULL, NULL, NULL, 1798132386.983856, 1798132386.992994, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 4, 'done', 7, '[1.5,0.25,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 5, NULL, 86400, NULL, 0, '[Infinity,1e+20]', 'Infinity', 1e+40, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798132386.983856, 1798132386.992994, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 5, 'done', 10, '[-0.0213879,-0.09081908,2.0]', 'lattice', 'blackbox', 4, 'Infinity', 9, NULL, 86400, NULL, 0, '[2.35524690226641,0.11220698]', 2.35524690226641, 0.0125904063607204, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.013134, 1798132387.019083, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 6, 'done', 12, '[0.00624163,0.04269241,2.0]', 'lattice', 'blackbox', 5, 0.0125904063607204, 11, NULL, 86400, NULL, 0, '[2.4165031299450566,-0.04893404]', 2.4165031299450566, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.020772, 1798132387.028609, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 7, 'done', 14, '[-0.91322876,0.43585167,2.0]', 'quadratic_model', 'blackbox', 6, 0.0125904063607204, 13, NULL, 86400, NULL, 0, '[6.034233214091137,0.47737708999999995]', 6.034233214091137, 0.22788888605686805, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.030417, 1798132387.036082, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 8, 'done', 16, '[0.53730225,-0.44811718,5.0]', 'lattice', 'blackbox', 7, 0.0125904063607204, 15, NULL, 86400, NULL, 0, '[9.833590677855062,-0.08918506999999998]', 9.833590677855062, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.037951, 1798132387.043932, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 9, 'done', 18, '[0.00624163,0.07267573,1.0]', 'kriging', 'blackbox', 8, 0.0125904063607204, 17, NULL, 86400, NULL, 0, '[3.4464864499450565,-0.07891735999999999]', 3.4464864499450565, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.046018, 1798132387.065165, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 10, 'done', 20, '[0.60501351,-0.13614802,3.0]', 'lattice', 'blackbox', 9, 0.0125904063607204, 19, NULL, 86400, NULL, 0, '[2.04685820128252,-0.46886549]', 2.04685820128252, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.067548, 1798132387.074407, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 11, 'done', 22, '[2.85867356,-1.39014317,2.0]', 'kriging', 'blackbox', 10, 0.0125904063607204, 21, NULL, 86400, NULL, 0, '[3.119606436643074,-1.4685303900000002]', 3.119606436643074, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.076893, 1798132387.105304, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 12, 'done', 24, '[0.60501351,-0.13614802,8.0]', 'poll', 'blackbox', 11, 0.0125904063607204, 23, NULL, 86400, NULL, 0, '[37.04685820128252,-0.46886549]', 37.04685820128252, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.107455, 1798132387.118824, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 13, 'done', 26, '[0.79831419,-0.50819077,4.0]', 'lattice', 'blackbox', 12, 0.0125904063607204, 25, NULL, 86400, NULL, 0, '[4.443497881955356,-0.29012342]', 4.443497881955356, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.120727, 1798132387.130765, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 14, 'done', 28, '[0.90004557,-0.40050014,6.0]', 'lattice', 'blackbox', 13, 0.0125904063607204, 27, NULL, 86400, NULL, 0, '[16.459463406076626,-0.49954542999999996]', 16.459463406076626, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.132673, 1798132387.139226, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 15, 'done', 30, '[1.60501351,-0.13614802,3.0]', 'quadratic_model', 'blackbox', 14, 0.0125904063607204, 29, NULL, 86400, NULL, 0, '[1.65688522128252,-1.46886549]', 1.65688522128252, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.14104, 1798132387.146785, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 16, 'done', 32, '[1.34673833,-0.6985445,4.0]', 'lattice', 'blackbox', 15, 0.0125904063607204, 31, NULL, 86400, NULL, 0, '[4.0036399714911886,-0.64819383]', 4.0036399714911886, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.148592, 1798132387.154218, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 17, 'done', 34, '[1.60501351,0.86385198,3.0]', 'quadratic_model', 'blackbox', 16, 0.0125904063607204, 33, NULL, 86400, NULL, 0, '[2.6568852212825202,-2.4688654899999998]', 2.6568852212825202, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.155613, 1798132387.160126, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 18, 'done', 36, '[2.84639924,-0.04916508,2.0]', 'kriging', 'blackbox', 17, 0.0125904063607204, 35, NULL, 86400, NULL, 0, '[3.042185529472578,-2.7972341600000004]', 3.042185529472578, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.161467, 1798132387.178879, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 19, 'done', 38, '[1.66126671,-0.57828537,5.0]', 'lattice', 'blackbox', 18, 0.0125904063607204, 37, NULL, 86400, NULL, 0, '[9.252228265754225,-1.08298134]', 9.252228265754225, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.180293, 1798132387.185402, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 20, 'done', 40, '[1.96833694,-1.0678111,3.0]', 'quadratic_model', 'blackbox', 19, 0.0125904063607204, 39, NULL, 86400, NULL, 0, '[1.8144853653685633,-0.90052584]', 1.8144853653685633, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.186858, 1798132387.191914, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 21, 'done', 42, '[1.2307715,-0.76839782,2.0]', 'kriging', 'blackbox', 20, 0.0125904063607204, 41, NULL, 86400, NULL, 0, '[0.07319040521225008,-0.4623736799999999]', 0.07319040521225008, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.193224, 1798132387.209592, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 22, 'done', 44, '[1.12959535,-1.06566307,0.0]', 'lattice', 'blackbox', 21, 0.0125904063607204, 43, NULL, 86400, NULL, 0, '[4.394700814741623,-0.06393227999999995]', 4.394700814741623, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.210954, 1798132387.21603, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 23, 'done', 46, '[1.32728856,-1.32728856,2.0]', 'quadratic_model', 'blackbox', 22, 0.0125904063607204, 45, NULL, 86400, NULL, 0, '[0.6280332255068736,0.0]', 0.6280332255068736, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.217564, 1798132387.223074, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 24, 'done', 48, '[1.32550018,-0.6176406,2.0]', 'kriging', 'blackbox', 23, 0.0125904063607204, 47, NULL, 86400, NULL, 0, '[0.08300965918003236,-0.7078595799999999]', 0.08300965918003236, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.224356, 1798132387.238326, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 25, 'done', 50, '[1.18893168,-0.68747363,2.0]', 'kriging', 'blackbox', 24, 0.0125904063607204, 49, NULL, 86400, NULL, 0, '[0.024862541707622407,-0.5014580500000001]', 0.024862541707622407, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.239729, 1798132387.252074, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('2d24165e25a49aa1', 26, 'done', 52, '[1.0231096,-0.61934793,2.0]', 'quadratic_model', 'blackbox', 25, 0.0125904063607204, 51, NULL, 86400, NULL, 0, '[0.15732036361216,-0.40376166999999996]', 0.15732036361216, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.253572, 1798132387.26078, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.283145, 1798132387.288066, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 2, 'done', 5, '[3.0,2.0,6.0,1.0]', 'lattice', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[21.59,-5.0]', 21.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.295747, 1798132387.302719, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 3, 'done', 8, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.309796, 1798132387.31495, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 4, 'done', 11, '[2.3625,1.89952723,1.0,1.5]', 'lattice', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[4.72843348,-4.262027229999999]', 4.72843348, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.321755, 1798132387.327433, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 5, 'done', 14, '[1.92216687,1.80757262,0.0,0.65]', 'lattice', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[6.894664234125597,-3.72973949]', 6.894664234125597, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.333448, 1798132387.339255, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 6, 'done', 17, '[3.3625,1.89952723,1.0,1.5]', 'quadratic_model', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[7.85343348,-5.262027229999999]', 7.85343348, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.345878, 1798132387.351603, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 12, 'done', 35, '[1.11492772,-0.67539865,1.0,0.1]', 'lattice', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[1.0588530988243983,-0.4395290700000001]', 1.0588530988243983, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.450072, 1798132387.455072, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 18, 'done', 53, '[1.33689978,-0.58299479,2.0,0.1]', 'kriging', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[0.11836680376404837,-0.75390499]', 0.11836680376404837, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.539071, 1798132387.553666, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 21, 'done', 62, '[1.13848866,-0.90294566,2.0,0.15]', 'kriging', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[0.22903157294859566,-0.23554299999999995]', 0.22903157294859566, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.587666, 1798132387.603553, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 25, 'done', 74, '[1.30972641,-0.57432852,2.0,0.3]', 'lattice', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[0.12576608305148804,-0.7353978899999999]', 0.12576608305148804, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.66132, 1798132387.667418, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 27, 'done', 80, '[1.0876488892239824,-0.6868969058958476,2.0,1.1]', 'restart', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[0.058196088351960856,-0.4007519833281348]', 0.058196088351960856, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.686968, 1798132387.696697, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 29, 'done', 86, '[1.23800227922398,-0.730076355895848,2.0,1.8]', 'kriging', 'blackbox', 29, 'Infinity', 85, NULL, 86400, NULL, 0, '[0.033920073277269355,-0.507925923328132]', 0.033920073277269355, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.713932, 1798132387.725713, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.782697, 1798132387.787063, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 3, 'done', 8, '[3.0,3.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.804072, 1798132387.808623, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 5, 'done', 14, '[3.0,3.0,4.0,0.95]', 'poll', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.824981, 1798132387.829347, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 8, 'done', 23, '[3.0,2.0,4.0,0.75]', 'quadratic_model', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.855836, 1798132387.860084, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 9, 'done', 26, '[2.0,3.0,4.0,0.75]', 'quadratic_model', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[8.190000000000001,-5.0]', 8.190000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.865239, 1798132387.869551, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 11, 'done', 32, '[-3.0,2.0,0.0,1.0]', 'speculative', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[25.189999999999998,1.0]', 25.189999999999998, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.885009, 1798132387.888976, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 13, 'done', 38, '[1.0,3.0,3.0,0.8]', 'quadratic_model', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[4.79,-4.0]', 4.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.904577, 1798132387.908555, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 14, 'done', 41, '[-1.0,3.0,2.0,0.75]', 'nelder_mead', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[8.989999999999998,-2.0]', 8.989999999999998, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.913792, 1798132387.917506, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 15, 'done', 44, '[1.0,2.0,3.0,0.5]', 'nelder_mead', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.922935, 1798132387.927026, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 16, 'done', 47, '[0.0,2.0,3.0,0.65]', 'nelder_mead', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[5.390000000000001,-2.0]', 5.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.933076, 1798132387.937611, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 17, 'done', 50, '[0.0,1.0,3.0,0.6]', 'nelder_mead', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.943578, 1798132387.948029, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 18, 'done', 53, '[-1.0,2.0,2.0,0.5]', 'nelder_mead', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[7.989999999999999,-1.0]', 7.989999999999999, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.953671, 1798132387.957705, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 22, 'done', 65, '[0.0,1.0,1.0,0.7]', 'poll', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.991677, 1798132387.996078, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 23, 'done', 68, '[-4.0,3.0,2.0,0.75]', 'poll', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[31.79,1.0]', 31.79, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.001076, 1798132388.004737, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 7, 'done', 20, '[2.44508814,2.52713867,0.0,1.5]', 'lattice', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[8.53836551836866,-4.97222681]', 8.53836551836866, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.359136, 1798132387.364751, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 8, 'done', 23, '[0.39808564,0.1274201,2.0,0.4]', 'kriging', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[1.6408696127742095,-0.52550574]', 1.6408696127742095, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.372178, 1798132387.389707, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 9, 'done', 26, '[-0.00263056,0.11731978,2.0,0.95]', 'lattice', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[2.514166155845914,-0.11468922]', 2.514166155845914, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.39752, 1798132387.404547, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 10, 'done', 29, '[1.11492772,-0.67539865,2.0,0.1]', 'kriging', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[0.058853098824398355,-0.4395290700000001]', 0.058853098824398355, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.411229, 1798132387.428301, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 11, 'done', 32, '[1.11492772,0.32460135,3.0,0.1]', 'poll', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[2.0588530988243985,-1.43952907]', 2.0588530988243985, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.434336, 1798132387.443749, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 13, 'done', 38, '[1.7050663,-1.5732217,2.0,0.1]', 'kriging', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[1.03730040739569,-0.13184459999999998]', 1.03730040739569, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.461532, 1798132387.475984, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 14, 'done', 41, '[2.54554646,-0.67539865,2.0,0.1]', 'quadratic_model', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[1.575987334018532,-1.8701478100000002]', 1.575987334018532, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.482944, 1798132387.487875, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 15, 'done', 44, '[0.80681973,-0.7290498,2.0,0.15]', 'lattice', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[0.272276578717273,-0.07776992999999999]', 0.272276578717273, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.493999, 1798132387.5015, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 16, 'done', 47, '[1.33097687,-0.57164626,2.0,2.0]', 'kriging', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[0.1293133064749969,-0.75933061]', 0.1293133064749969, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.507393, 1798132387.521758, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 17, 'done', 50, '[0.98897535,-0.90230128,3.0,0.1]', 'lattice', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[1.2990376129076227,-0.08667407000000005]', 1.2990376129076227, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.527609, 1798132387.53246, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 19, 'done', 56, '[0.7307103,0.70266047,2.0,0.1]', 'quadratic_model', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[1.7267512325260899,-1.43337077]', 1.7267512325260899, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.561836, 1798132387.568642, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 20, 'done', 59, '[1.11492772,-0.67539865,2.0,0.25]', 'lattice', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[0.058853098824398355,-0.4395290700000001]', 0.058853098824398355, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.575911, 1798132387.581493, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 22, 'done', 65, '[1.26862834,-0.62921415,2.0,0.35]', 'lattice', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[0.07177003105115554,-0.63941419]', 0.07177003105115554, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.609192, 1798132387.614198, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 23, 'done', 68, '[4.33137766,-3.45270128,1.0,0.1]', 'kriging', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[12.941951797547079,-0.8786763800000004]', 12.941951797547079, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.620686, 1798132387.633819, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 24, 'done', 71, '[2.40481065,-1.7891717,3.0,1.75]', 'kriging', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[3.309778272353422,-0.6156389499999999]', 3.309778272353422, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.640483, 1798132387.65393, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 26, 'done', 77, '[0.97788944,-0.82523211,2.0,0.1]', 'quadratic_model', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[0.22898732286351364,-0.15265733000000004]', 0.22898732286351364, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.674263, 1798132387.68036, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 28, 'done', 83, '[1.03834232922398,-0.910094485895848,0.0,1.85]', 'lattice', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[4.27855922257178,-0.128247843328132]', 4.27855922257178, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.702759, 1798132387.708034, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 30, 'done', 89, '[2.23800227922398,-0.730076355895848,2.0,1.8]', 'quadratic_model', 'blackbox', 30, 'Infinity', 88, NULL, 86400, NULL, 0, '[0.9099246317252296,-1.5079259233281324]', 0.9099246317252296, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.732071, 1798132387.736576, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 31, 'pending', NULL, '[1.27518761922398,-0.472402475895848,2.0,1.4]', 'lattice', 'blackbox', 31, 'Infinity', 91, 'node 7', 86400, 1798218787.761486, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.742308, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 32, 'pending', NULL, '[1.21790798922398,-0.713410545895848,2.0,2.0]', 'kriging', 'blackbox', 32, 'Infinity', 91, 'node 7', 86400, 1798218787.761486, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.742308, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b419fea2796f82ba', 33, 'pending', NULL, '[2.56884706922398,-1.515778415895848,1.0,2.0]', 'kriging', 'blackbox', 33, 'Infinity', NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.742308, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 2, 'done', 5, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.793479, 1798132387.798239, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 4, 'done', 11, '[4.0,2.0,5.0,0.85]', 'poll', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[18.990000000000002,-6.0]', 18.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.814468, 1798132387.819154, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 6, 'done', 17, '[2.0,2.0,4.0,0.75]', 'poll', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[7.1899999999999995,-4.0]', 7.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.836171, 1798132387.840587, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 7, 'done', 20, '[-2.0,2.0,4.0,0.1]', 'speculative', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[17.59,0.0]', 17.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.846796, 1798132387.850572, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 10, 'done', 29, '[1.0,2.0,3.0,0.8]', 'nelder_mead', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.875368, 1798132387.879409, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 12, 'done', 35, '[2.0,2.0,3.0,0.8]', 'quadratic_model', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[4.1899999999999995,-4.0]', 4.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.894646, 1798132387.898836, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 19, 'done', 56, '[1.0,2.0,3.0,0.7]', 'nelder_mead', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.963275, 1798132387.967339, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 20, 'done', 59, '[1.0,2.0,3.0,0.65]', 'nelder_mead', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.972971, 1798132387.976741, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 21, 'done', 62, '[2.0,3.0,3.0,0.7]', 'nelder_mead', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[5.19,-5.0]', 5.19, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132387.982247, 1798132387.985971, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 24, 'done', 71, '[5.0,3.0,1.0,0.85]', 'poll', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[18.39,-8.0]', 18.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.011934, 1798132388.015765, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 25, 'done', 74, '[1.0,2.0,3.0,1.8]', 'poll', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.021551, 1798132388.02724, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 26, 'done', 77, '[-2.0,3.0,0.0,0.95]', 'poll', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[18.59,-1.0]', 18.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.038057, 1798132388.043239, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 27, 'done', 80, '[1.0,2.0,3.0,0.1]', 'poll', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.049225, 1798132388.053744, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 28, 'done', 83, '[-3.0,1.0,5.0,0.75]', 'poll', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[29.189999999999998,2.0]', 29.189999999999998, 4, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.059354, 1798132388.063603, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 29, 'done', 86, '[5.0,1.0,4.0,0.85]', 'poll', 'blackbox', 29, 'Infinity', 85, NULL, 86400, NULL, 0, '[19.39,-6.0]', 19.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.069417, 1798132388.073456, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 30, 'done', 89, '[-4.0,1.0,2.0,1.05]', 'poll', 'blackbox', 30, 'Infinity', 88, NULL, 86400, NULL, 0, '[29.79,3.0]', 29.79, 9, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.078667, 1798132388.082778, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 31, 'pending', NULL, '[2.0,3.0,5.0,0.9]', 'poll', 'blackbox', 31, 'Infinity', 91, 'node 7', 86400, 1798218788.090092, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.088169, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 32, 'pending', NULL, '[1.0,2.0,1.0,0.35]', 'poll', 'blackbox', 32, 'Infinity', 91, 'node 7', 86400, 1798218788.090092, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.088169, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('884e61d535fee003', 33, 'pending', NULL, '[-1.0,2.0,2.0,1.8]', 'poll', 'blackbox', 33, 'Infinity', NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798132388.088169, NULL, NULL, NULL, false);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('2d24165e25a49aa1', 1, 'created', '{"forked_from":null}', 1798132386.917813);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 2, 'imported', '{"imported":1,"suggested":0,"skipped":0}', 1798132386.956148);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 3, 'evaluation', '{"id":2,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":1}', 1798132386.978123);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 4, 'evaluation', '{"id":3,"status":"failed","step":"lattice","kind":"blackbox","f":null,"h":null,"feasible":null,"error":"maillage dégénéré","improved":false,"evaluations":2}', 1798132386.999336);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 5, 'evaluation', '{"id":4,"status":"done","step":"quadratic_model","kind":"blackbox","f":"inf","h":1e+40,"feasible":false,"error":null,"improved":false,"evaluations":3}', 1798132386.999336);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 6, 'parameters', '{"changes":{"max_bb_eval":{"from":15,"to":25}}}', 1798132387.006665);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 7, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":2.35524690226641,"h":0.0125904063607204,"feasible":false,"error":null,"improved":false,"evaluations":4}', 1798132387.023743);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 8, 'evaluation', '{"id":6,"status":"done","step":"lattice","kind":"blackbox","f":2.4165031299450566,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":5}', 1798132387.032717);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 9, 'evaluation', '{"id":7,"status":"done","step":"quadratic_model","kind":"blackbox","f":6.034233214091137,"h":0.22788888605686805,"feasible":false,"error":null,"improved":false,"evaluations":6}', 1798132387.04064);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 10, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":9.833590677855062,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1798132387.061515);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 11, 'evaluation', '{"id":9,"status":"done","step":"kriging","kind":"blackbox","f":3.4464864499450565,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1798132387.070279);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 12, 'evaluation', '{"id":10,"status":"done","step":"lattice","kind":"blackbox","f":2.04685820128252,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":9}', 1798132387.100921);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 13, 'evaluation', '{"id":11,"status":"done","step":"kriging","kind":"blackbox","f":3.119606436643074,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":10}', 1798132387.114765);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 14, 'evaluation', '{"id":12,"status":"done","step":"poll","kind":"blackbox","f":37.04685820128252,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":11}', 1798132387.123542);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 15, 'evaluation', '{"id":13,"status":"done","step":"lattice","kind":"blackbox","f":4.443497881955356,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1798132387.135472);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 16, 'evaluation', '{"id":14,"status":"done","step":"lattice","kind":"blackbox","f":16.459463406076626,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1798132387.142943);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 17, 'evaluation', '{"id":15,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.65688522128252,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":14}', 1798132387.151022);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 18, 'evaluation', '{"id":16,"status":"done","step":"lattice","kind":"blackbox","f":4.0036399714911886,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1798132387.157316);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 19, 'evaluation', '{"id":17,"status":"done","step":"quadratic_model","kind":"blackbox","f":2.6568852212825202,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1798132387.175645);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 20, 'evaluation', '{"id":18,"status":"done","step":"kriging","kind":"blackbox","f":3.042185529472578,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1798132387.182521);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 21, 'evaluation', '{"id":19,"status":"done","step":"lattice","kind":"blackbox","f":9.252228265754225,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1798132387.188895);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 22, 'evaluation', '{"id":20,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.8144853653685633,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1798132387.206474);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 23, 'evaluation', '{"id":21,"status":"done","step":"kriging","kind":"blackbox","f":0.07319040521225008,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":20}', 1798132387.213223);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 24, 'evaluation', '{"id":22,"status":"done","step":"lattice","kind":"blackbox","f":4.394700814741623,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1798132387.22016);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 25, 'evaluation', '{"id":23,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.6280332255068736,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1798132387.235155);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 26, 'evaluation', '{"id":24,"status":"done","step":"kriging","kind":"blackbox","f":0.08300965918003236,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1798132387.248981);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 27, 'evaluation', '{"id":25,"status":"done","step":"kriging","kind":"blackbox","f":0.024862541707622407,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":24}', 1798132387.256893);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 28, 'evaluation', '{"id":26,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.15732036361216,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1798132387.264232);
INSERT INTO public.events VALUES ('2d24165e25a49aa1', 29, 'status', '{"status":"finished","stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"pause_reason":null}', 1798132387.264232);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 1, 'created', '{"forked_from":null}', 1798132387.275477);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1798132387.292368);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 3, 'evaluation', '{"id":2,"status":"done","step":"lattice","kind":"blackbox","f":21.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1798132387.308049);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1798132387.319335);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 5, 'evaluation', '{"id":4,"status":"done","step":"lattice","kind":"blackbox","f":4.72843348,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":4}', 1798132387.332135);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 6, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":6.894664234125597,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1798132387.343043);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 7, 'evaluation', '{"id":6,"status":"done","step":"quadratic_model","kind":"blackbox","f":7.85343348,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":6}', 1798132387.355964);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 8, 'evaluation', '{"id":7,"status":"done","step":"lattice","kind":"blackbox","f":8.53836551836866,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1798132387.370511);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 9, 'evaluation', '{"id":8,"status":"done","step":"kriging","kind":"blackbox","f":1.6408696127742095,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":8}', 1798132387.39605);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 10, 'evaluation', '{"id":9,"status":"done","step":"lattice","kind":"blackbox","f":2.514166155845914,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1798132387.409995);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 11, 'evaluation', '{"id":10,"status":"done","step":"kriging","kind":"blackbox","f":0.058853098824398355,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1798132387.433125);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 12, 'evaluation', '{"id":11,"status":"done","step":"poll","kind":"blackbox","f":2.0588530988243985,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":11}', 1798132387.44745);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 14, 'evaluation', '{"id":13,"status":"done","step":"kriging","kind":"blackbox","f":1.03730040739569,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1798132387.481641);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 15, 'evaluation', '{"id":14,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.575987334018532,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1798132387.492733);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 16, 'evaluation', '{"id":15,"status":"done","step":"lattice","kind":"blackbox","f":0.272276578717273,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1798132387.506076);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 17, 'evaluation', '{"id":16,"status":"done","step":"kriging","kind":"blackbox","f":0.1293133064749969,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1798132387.526396);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 18, 'evaluation', '{"id":17,"status":"done","step":"lattice","kind":"blackbox","f":1.2990376129076227,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1798132387.535768);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 20, 'evaluation', '{"id":19,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.7267512325260899,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1798132387.574628);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 21, 'evaluation', '{"id":20,"status":"done","step":"lattice","kind":"blackbox","f":0.058853098824398355,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1798132387.584995);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 22, 'evaluation', '{"id":21,"status":"done","step":"kriging","kind":"blackbox","f":0.22903157294859566,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1798132387.608029);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 23, 'evaluation', '{"id":22,"status":"done","step":"lattice","kind":"blackbox","f":0.07177003105115554,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1798132387.61943);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 24, 'evaluation', '{"id":23,"status":"done","step":"kriging","kind":"blackbox","f":12.941951797547079,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1798132387.639063);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 25, 'evaluation', '{"id":24,"status":"done","step":"kriging","kind":"blackbox","f":3.309778272353422,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1798132387.658545);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 27, 'evaluation', '{"id":26,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.22898732286351364,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1798132387.684217);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 29, 'evaluation', '{"id":28,"status":"done","step":"lattice","kind":"blackbox","f":4.27855922257178,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":28}', 1798132387.711103);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 31, 'evaluation', '{"id":30,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.9099246317252296,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1798132387.741119);
INSERT INTO public.events VALUES ('884e61d535fee003', 3, 'evaluation', '{"id":2,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1798132387.801548);
INSERT INTO public.events VALUES ('884e61d535fee003', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1798132387.813049);
INSERT INTO public.events VALUES ('884e61d535fee003', 5, 'evaluation', '{"id":4,"status":"done","step":"poll","kind":"blackbox","f":18.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":4}', 1798132387.822548);
INSERT INTO public.events VALUES ('884e61d535fee003', 7, 'evaluation', '{"id":6,"status":"done","step":"poll","kind":"blackbox","f":7.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":6}', 1798132387.845501);
INSERT INTO public.events VALUES ('884e61d535fee003', 8, 'evaluation', '{"id":7,"status":"done","step":"speculative","kind":"blackbox","f":17.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1798132387.853624);
INSERT INTO public.events VALUES ('884e61d535fee003', 11, 'evaluation', '{"id":10,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1798132387.882495);
INSERT INTO public.events VALUES ('884e61d535fee003', 13, 'evaluation', '{"id":12,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1798132387.902148);
INSERT INTO public.events VALUES ('884e61d535fee003', 20, 'evaluation', '{"id":19,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1798132387.971718);
INSERT INTO public.events VALUES ('884e61d535fee003', 21, 'evaluation', '{"id":20,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1798132387.981112);
INSERT INTO public.events VALUES ('884e61d535fee003', 22, 'evaluation', '{"id":21,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.19,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1798132387.989343);
INSERT INTO public.events VALUES ('884e61d535fee003', 25, 'evaluation', '{"id":24,"status":"done","step":"poll","kind":"blackbox","f":18.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1798132388.020366);
INSERT INTO public.events VALUES ('884e61d535fee003', 26, 'evaluation', '{"id":25,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1798132388.032042);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 13, 'evaluation', '{"id":12,"status":"done","step":"lattice","kind":"blackbox","f":1.0588530988243983,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1798132387.458382);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 19, 'evaluation', '{"id":18,"status":"done","step":"kriging","kind":"blackbox","f":0.11836680376404837,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1798132387.558361);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 26, 'evaluation', '{"id":25,"status":"done","step":"lattice","kind":"blackbox","f":0.12576608305148804,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1798132387.671389);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 28, 'evaluation', '{"id":27,"status":"done","step":"restart","kind":"blackbox","f":0.058196088351960856,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":27}', 1798132387.700353);
INSERT INTO public.events VALUES ('b419fea2796f82ba', 30, 'evaluation', '{"id":29,"status":"done","step":"kriging","kind":"blackbox","f":0.033920073277269355,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":29}', 1798132387.729404);
INSERT INTO public.events VALUES ('884e61d535fee003', 1, 'created', '{"forked_from":null}', 1798132387.775437);
INSERT INTO public.events VALUES ('884e61d535fee003', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1798132387.790827);
INSERT INTO public.events VALUES ('884e61d535fee003', 6, 'evaluation', '{"id":5,"status":"done","step":"poll","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1798132387.833164);
INSERT INTO public.events VALUES ('884e61d535fee003', 9, 'evaluation', '{"id":8,"status":"done","step":"quadratic_model","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1798132387.864067);
INSERT INTO public.events VALUES ('884e61d535fee003', 10, 'evaluation', '{"id":9,"status":"done","step":"quadratic_model","kind":"blackbox","f":8.190000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1798132387.872606);
INSERT INTO public.events VALUES ('884e61d535fee003', 12, 'evaluation', '{"id":11,"status":"done","step":"speculative","kind":"blackbox","f":25.189999999999998,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":11}', 1798132387.892032);
INSERT INTO public.events VALUES ('884e61d535fee003', 14, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1798132387.912693);
INSERT INTO public.events VALUES ('884e61d535fee003', 15, 'evaluation', '{"id":14,"status":"done","step":"nelder_mead","kind":"blackbox","f":8.989999999999998,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1798132387.921772);
INSERT INTO public.events VALUES ('884e61d535fee003', 16, 'evaluation', '{"id":15,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1798132387.932007);
INSERT INTO public.events VALUES ('884e61d535fee003', 17, 'evaluation', '{"id":16,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1798132387.942249);
INSERT INTO public.events VALUES ('884e61d535fee003', 18, 'evaluation', '{"id":17,"status":"done","step":"nelder_mead","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1798132387.952443);
INSERT INTO public.events VALUES ('884e61d535fee003', 19, 'evaluation', '{"id":18,"status":"done","step":"nelder_mead","kind":"blackbox","f":7.989999999999999,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1798132387.960944);
INSERT INTO public.events VALUES ('884e61d535fee003', 23, 'evaluation', '{"id":22,"status":"done","step":"poll","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1798132387.999998);
INSERT INTO public.events VALUES ('884e61d535fee003', 24, 'evaluation', '{"id":23,"status":"done","step":"poll","kind":"blackbox","f":31.79,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":23}', 1798132388.009709);
INSERT INTO public.events VALUES ('884e61d535fee003', 27, 'evaluation', '{"id":26,"status":"done","step":"poll","kind":"blackbox","f":18.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1798132388.047781);
INSERT INTO public.events VALUES ('884e61d535fee003', 28, 'evaluation', '{"id":27,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1798132388.057983);
INSERT INTO public.events VALUES ('884e61d535fee003', 29, 'evaluation', '{"id":28,"status":"done","step":"poll","kind":"blackbox","f":29.189999999999998,"h":4.0,"feasible":false,"error":null,"improved":false,"evaluations":28}', 1798132388.06818);
INSERT INTO public.events VALUES ('884e61d535fee003', 30, 'evaluation', '{"id":29,"status":"done","step":"poll","kind":"blackbox","f":19.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":29}', 1798132388.077478);
INSERT INTO public.events VALUES ('884e61d535fee003', 31, 'evaluation', '{"id":30,"status":"done","step":"poll","kind":"blackbox","f":29.79,"h":9.0,"feasible":false,"error":null,"improved":false,"evaluations":30}', 1798132388.08679);
INSERT INTO public.events VALUES ('884e61d535fee003', 32, 'status', '{"status":"paused","stop_reason":null,"pause_reason":null}', 1798132388.099327);


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('843307d49e08b357');


--
-- Data for Name: keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keys VALUES ('16d522f78a11', '0ba2d1da5652eaa6abbae65bdbe60335dbb16d6a2ba7c55a17439a5bdd0d41bf', 'admin', 'operator', NULL, NULL, 1798132380.865761, NULL);
INSERT INTO public.keys VALUES ('b8642abafe30', '8c3f36784072f13811c8d2c1e2318ea278c4ae981e235882cce0221c2ce555db', 'user', 'owner', NULL, NULL, 1798132382.78358, NULL);
INSERT INTO public.keys VALUES ('a07d3ae31cee', '095a51fc4dca36fc4387c83aaa5b62be6dd054337d3c10e3514081cbd340a192', 'user', 'former', NULL, NULL, 1798132384.968653, 1798132386.743848);
INSERT INTO public.keys VALUES ('db505f194a693203', '06df4b63519f7ba11083cf6df190c1d365d4a958405b2a0567e474b19cd5aef2', 'worker', 'owner', 'b419fea2796f82ba', 'b8642abafe30', 1798132388.10578, NULL);


--
-- Data for Name: receipts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.runs VALUES (1, '2d24165e25a49aa1', 'bowl', 'owner', NULL, '{"type":"client"}', 'finished', '{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."}', NULL, 29, 1, 53, 53, 29, NULL, NULL, 0, 0.34508419036865234, 1798132386.917331, 1798132387.262417, 1798132387.260742, NULL);
INSERT INTO public.runs VALUES (2, 'b419fea2796f82ba', 'bowl', 'owner', NULL, '{"type":"client"}', 'running', NULL, NULL, 62, 0, 92, 92, 31, NULL, NULL, 0, 0.494265079498291, 1798132387.275434, 1798132387.7697, 1798132387.739933, NULL);
INSERT INTO public.runs VALUES (3, '884e61d535fee003', 'bowl', 'owner', NULL, '{"type":"client"}', 'paused', NULL, NULL, 63, 0, 92, 92, 32, NULL, NULL, 0, 0.32315897941589355, 1798132387.77539, 1798132388.09855, 1798132388.085791, NULL);


--
-- Data for Name: states; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.states VALUES ('2d24165e25a49aa1', '[]', '{"best_feasible":{"id":25,"x":[1.18893168,-0.68747363,2],"variables":{"a":1.18893168,"b":-0.68747363,"n":2},"outputs":[0.024862541707622407,-0.5014580500000001],"f":0.024862541707622407,"h":0.0},"best_infeasible":{"id":5,"x":[-0.0213879,-0.09081908,2],"variables":{"a":-0.0213879,"b":-0.09081908,"n":2},"outputs":[2.35524690226641,0.11220698],"f":2.35524690226641,"h":0.0125904063607204},"counts":{"evaluations":25,"failed":1,"pending":0,"cache_hits":0,"iterations":6,"blocks":25,"surrogate_evaluations":0},"max_bb_eval":25,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,2.0,5.0],"mesh_size":[1.0,1.0,1.0],"h_max":0.0125904063607204,"search_errors":0,"mesh_index":[2,1,2]},"amendments":0,"warnings":[],"notices":[]}', '{"format":2,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}},"random":{"state":"253338764996022507547073138212682841926","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"4013125035"},"history":{"length":26,"last_id":26,"pending":[],"abandoned":[],"cache_hits":0,"blocks":25},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":0,"suggested":[],"answers":0},"descents":{"main":{"iteration":{"start":0,"scope":{"is_side":false,"aim":null,"variables":null,"first_row":0,"on_surrogate":false,"step":null},"mesh":{"first_level":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"},"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"}},"barrier":{"h_max":0.0125904063607204,"feasible":24,"undominated":[4],"rejected":null},"last_success":{"type":"<f8","shape":[3],"order":"C","data":"ABwkZQdspb+4WoGdcre0PwAAAAAAAAAA"},"last_winner":24,"succeeded_at":5,"number":6,"evaluations":25,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.330078125,"trail":[[0.0,0.0,2.59],[0.0,0.0,2.4165031299450566],[0.0,0.0,2.04685820128252],[0.0,0.0,1.65688522128252],[0.0,0.0,0.07319040521225008],[0.0,0.0,0.024862541707622407]],"first_objective":2.59,"picks":[],"is_averaging":false,"proven_gains":0},"poll":{"open":[],"drawn":1},"allocator":{"accounts":[["speculative",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.03661844654737145,"turns":0,"bursts":null}],["quadratic_model",{"rate":0.1813685814244798,"gain":0.08872666680373033,"cost":4.492403540135085,"credit":-0.4372368148267047,"turns":1,"bursts":null}],["kriging",{"rate":0.23412344040653518,"gain":0.5360846141264937,"cost":4.171112934167992,"credit":0.22585542077312926,"turns":0,"bursts":null}],["nelder_mead",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.1830922327368573,"turns":0,"bursts":null}],["lattice",{"rate":0.3021830554894599,"gain":0.0899547106131612,"cost":5.009028059805933,"credit":0.533940132927204,"turns":0,"bursts":null}],["cutting_planes",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":{"is_on":false,"gain":0.0,"cost":1,"own_yield":"inf","others_yield":0.16849963829790812,"looks":2,"most_looks":4}}],["coordinate",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.27463834910528584,"turns":0,"bursts":null}],["poll",{"rate":0.0,"gain":0.0,"cost":0.48767497911552943,"credit":-0.8169077672631427,"turns":0,"bursts":null}]],"recent_gain":0.502344167493837,"since_poll":14},"memories":[["speculative",{"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}},"awaited":[],"signature":315827106}],["quadratic_model",{"state":{"center":24,"followed":24,"radius":0.216,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"HeM9jZJr7j8sUVX/B4asP5dmU2tJUK0/vbK3THXi8D8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"Vv+VnhQlAkCMFy7a3m7uv5EXLtrebu6/Paz5xcKw9T9MmJ0aDFCdvU7oIavDGqK9Teghq8Maor0gwCtTqxuBvQ=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"gHueXrrB6z8="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"9ihcj8JNIj0="},"flags":{"type":"|b1","shape":[1],"order":"C","data":"AA=="},"doubts_model":true,"misses":0,"wary":0,"warp_lead":0.5855185198326366},"awaited":[],"signature":3826566270}],["kriging",{"state":{"reach":0.21357421875,"waits_for":25,"miss_rate":0.0},"awaited":[],"signature":2085244553}],["nelder_mead",{"state":{"simplex":[],"move":0,"reflected":0,"shrunk":0,"tried":0,"ended_at":-1},"awaited":[],"signature":2744382052}],["lattice",{"state":{"reach":2.763053923896094,"misses":5},"awaited":[],"signature":76988050}],["cutting_planes",{"state":{"center":-1,"radius":0.0,"shape":{"type":"<f8","shape":[0],"order":"C","data":""},"last_gain":0.0,"rows":[],"slopes":{"type":"<f8","shape":[0],"order":"C","data":""},"probed":null,"sent":0,"slope":{"type":"<f8","shape":[0],"order":"C","data":""},"shortfall":null,"burst":0,"smooth":0,"rests_until":0,"ended_at":-1},"awaited":[],"signature":317308202}],["coordinate",{"state":{"turn":0},"awaited":[],"signature":1484716820}]],"proposers":[]},"restarts":{"descent":null,"begun":0},"vns":{"descent":null,"begun":0,"amplitude":0,"shaken":null,"shaken_at":0,"sent":0,"spent":0.0},"centers":{"rungs":[]},"allocator":{"accounts":[["main",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":24,"bursts":null}],["vns",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}],["restarts",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}]],"recent_gain":0.0,"since_poll":34},"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":0.34508419036865234,"gained_at":24,"gained_rank":[0.0,0.0,0.024862541707622407],"uncounted_in_a_row":0,"proven_gains":0,"volume":0.0,"grown_at":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent.","after_failures":false},"user_points":[],"user_iteration":-1,"controls":{"streaks":[],"holders":[]},"hyperparameters":{"logs":[[0,{"type":"<f8","shape":[5],"order":"C","data":"MEEFC9KO7b+MhYkEMdvwvx7bWOzFy+a/fMcatv/x4L/PaYlpWh4wwA=="}],[1,{"type":"<f8","shape":[5],"order":"C","data":"6xRCod3k1T+vyCcMDsvSP0R5a8IbpBBAeECuqz06IsB4IfPWCkA0wA=="}],[-1,{"type":"<f8","shape":[5],"order":"C","data":"DuZBDt0AAcCKyvcXWWkEQFAMUO/9pvu/7CnIwdcfFMCa/bmaliIwwA=="}]],"shift":1.0,"fitted_at":23,"in_logs":[-1,1]}}}');
INSERT INTO public.states VALUES ('b419fea2796f82ba', '[]', '{"best_feasible":{"id":29,"x":[1.23800227922398,-0.730076355895848,2,1.8],"variables":{"a":1.23800227922398,"b":-0.730076355895848,"n":2,"skin":1.8},"outputs":[0.033920073277269355,-0.507925923328132],"f":0.033920073277269355,"h":0.0},"best_infeasible":null,"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":0,"iterations":5,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":1,"note":"The best point had stopped improving and the budget has room, so the search went on from elsewhere (restart 1).","frame_size":[2.0,1.0,1.0,0.5],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":"inf","search_errors":0,"mesh_index":[1,0,0,1]},"amendments":0,"warnings":[],"notices":[]}', '{"format":2,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}},"random":{"state":"311418708672850074236835161069333127321","inc":"194290289479364712180083596243593368443","has_uint32":"0","uinteger":"4241121377"},"history":{"length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"KkwNIitn9D8DaiGY1zvevwAAAAAAAABAZmZmZmZm9j8="},"step":"lattice","kind":"blackbox","h_max":"inf","block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"2hB0Fo188z9G0GdaQtTmvwAAAAAAAABAAAAAAAAAAEA="},"step":"kriging","kind":"blackbox","h_max":"inf","block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"hvA1sf+MBEDuFUTeoED4vwAAAAAAAPA/AAAAAAAAAEA="},"step":"kriging","kind":"blackbox","h_max":"inf","block":33}],"abandoned":[],"cache_hits":0,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[],"answers":1},"descents":{"main":{"iteration":{"start":26,"scope":{"is_side":false,"aim":null,"variables":null,"first_row":0,"on_surrogate":false,"step":null},"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAwAAAAAAAAA="}},"barrier":{"h_max":"inf","feasible":28,"undominated":[],"rejected":null},"last_success":{"type":"<f8","shape":[4],"order":"C","data":"wERypsc+wz8Q8jfrnRumvwAAAAAAAAAAZmZmZmZm5j8="},"last_winner":28,"succeeded_at":1,"number":2,"evaluations":4,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.0,"trail":[],"first_objective":0.058196088351960856,"picks":[],"is_averaging":false,"proven_gains":0},"poll":{"open":[],"drawn":0},"allocator":{"accounts":[["speculative",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.007610853339164264,"turns":0,"bursts":null}],["quadratic_model",{"rate":0.27499999999999997,"gain":0.0,"cost":1.0,"credit":0.21142085420603937,"turns":1,"bursts":null}],["nelder_mead",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.03805426669582132,"turns":0,"bursts":null}],["lattice",{"rate":0.5499999999999999,"gain":0.0,"cost":0.9184027777777779,"credit":0.2807383377542393,"turns":1,"bursts":null}],["coordinate",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.057081400043731974,"turns":0,"bursts":null}],["poll",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.03805426669582132,"turns":0,"bursts":null}],["kriging",{"rate":0.35833333333333334,"gain":0.023264514446579357,"cost":0.9583333333333334,"credit":-0.6329599787348177,"turns":2,"bursts":null}]],"recent_gain":0.02225301381846721,"since_poll":16},"memories":[["speculative",{"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}},"awaited":[],"signature":315827106}],["quadratic_model",{"state":{"center":28,"followed":28,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"hessians":{"type":"<f8","shape":[0],"order":"C","data":""},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"flags":{"type":"|b1","shape":[1],"order":"C","data":"AA=="},"doubts_model":false,"misses":0,"wary":0,"warp_lead":0.0},"awaited":[],"signature":3826566270}],["nelder_mead",{"state":{"simplex":[],"move":0,"reflected":0,"shrunk":0,"tried":0,"ended_at":-1},"awaited":[],"signature":2744382052}],["lattice",{"state":{"reach":1.275,"misses":1},"awaited":[{"row":30,"tag":null}],"signature":76988050}],["coordinate",{"state":{"turn":0},"awaited":[],"signature":1484716820}],["kriging",{"state":{"reach":0.32036132812499996,"waits_for":33,"miss_rate":0.0},"awaited":[{"row":31,"tag":28},{"row":32,"tag":28}],"signature":2085244553}]],"proposers":[[30,"lattice"],[31,"kriging"],[32,"kriging"]]},"restarts":{"descent":null,"begun":1},"vns":{"descent":null,"begun":0,"amplitude":0,"shaken":null,"shaken_at":0,"sent":0,"spent":0.0},"centers":{"rungs":[]},"allocator":{"accounts":[["main",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.14925373134328357,"turns":31,"bursts":null}],["vns",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}],["restarts",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":-0.14925373134328357,"turns":1,"bursts":null}]],"recent_gain":0.0,"since_poll":42},"past_iterations":3,"past_search_errors":0},"clock":{"elapsed":0.494265079498291,"gained_at":29,"gained_rank":[0.0,0.0,0.033920073277269355],"uncounted_in_a_row":0,"proven_gains":0,"volume":0.0,"grown_at":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":[],"user_iteration":-1,"controls":{"streaks":[],"holders":[]},"hyperparameters":{"logs":[[0,{"type":"<f8","shape":[6],"order":"C","data":"XLLOHWvc+L8GTRp+MDYBwA6Jiu3DV/e/3vQNz2m2AUCPWJC9QsvSv/NtSSkC4i/A"}],[1,{"type":"<f8","shape":[6],"order":"C","data":"eqN8opbm7j/N0fgUS+rsP0+JSZNJpBVAPkffX8jFGkCj9h5/v+wtwEA6qeBN2DrA"}]],"shift":1.0,"fitted_at":31,"in_logs":[]}}}');
INSERT INTO public.states VALUES ('884e61d535fee003', '[]', '{"best_feasible":{"id":10,"x":[1.0,2.0,3,0.8],"variables":{"a":1.0,"b":2.0,"n":3,"skin":0.8},"outputs":[3.79,-3.0],"f":3.79,"h":0.0},"best_infeasible":{"id":11,"x":[-3.0,2.0,0,1.0],"variables":{"a":-3.0,"b":2.0,"n":0,"skin":1.0},"outputs":[25.189999999999998,1.0],"f":25.189999999999998,"h":1.0},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":1,"iterations":2,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,1.0,2.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":"inf","search_errors":0,"mesh_index":[2,0,1,2]},"amendments":0,"warnings":[],"notices":[]}', '{"format":2,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}},"random":{"state":"109061272628499115208492885183907162055","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"2216497697"},"history":{"length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAAEAAAAAAAAAIQAAAAAAAABRAzczMzMzM7D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/ZmZmZmZm1j8="},"step":"poll","kind":"blackbox","h_max":"inf","block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAQAAAAAAAAABAzczMzMzM/D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":33}],"abandoned":[],"cache_hits":1,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[],"answers":1},"descents":{"main":{"iteration":{"start":0,"scope":{"is_side":false,"aim":null,"variables":null,"first_row":0,"on_surrogate":false,"step":null},"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":"inf","feasible":9,"undominated":[10],"rejected":null},"last_success":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="},"last_winner":9,"succeeded_at":1,"number":2,"evaluations":30,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.0,"trail":[[0.0,0.0,7.1899999999999995],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79]],"first_objective":9.59,"picks":[],"is_averaging":false,"proven_gains":0},"poll":{"open":[{"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"sets":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"yTIt20jl6D+FkTMRvDzfP0twT6GqM9k/PwAhQG97oz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8D8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"qd/JVRaAyr9eom+bPpvjv3nCwNV2Wug/EmgmVJ7YqT8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPA/AAAAAAAA8D8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}}],"queue":{"type":"<i8","shape":[0,2],"order":"C","data":""},"screening":null,"out":[30],"success":0},{"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"sets":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"QtLZMY5syL/eDvwOLr54P34reUYiLMq/DpisifC47j8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPC/AAAAAAAA8L8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"wmGaorDq7r/+bLUWKOK2v+83hTyqo8u/EkG7YRD5uz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8L8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}}],"queue":{"type":"<i8","shape":[8,2],"order":"C","data":"AQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAFAAAAAAAAAAAAAAAAAAAABAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHAAAAAAAAAAAAAAAAAAAABgAAAAAAAAA="},"screening":null,"out":[31,32],"success":0}],"drawn":3},"allocator":{"accounts":[["speculative",{"rate":0.0,"gain":0.0,"cost":0.7869850230546759,"credit":0.0,"turns":1,"bursts":null}],["quadratic_model",{"rate":0.17798765833976335,"gain":0.0,"cost":2.2728809666061154,"credit":0.0,"turns":2,"bursts":null}],["nelder_mead",{"rate":0.025415223065670497,"gain":1.3910008566978231,"cost":5.615992911070736,"credit":0.0,"turns":9,"bursts":null}],["poll",{"rate":0.03808217162587208,"gain":0.8281825953567024,"cost":8.62978098588634,"credit":0.0,"turns":12,"bursts":null}]],"recent_gain":0.8194961517480586,"since_poll":0},"memories":[["speculative",{"state":{"iteration":2,"tried":1,"winner":9,"step":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="}},"awaited":[],"signature":315827106}],["quadratic_model",{"state":{"center":9,"followed":9,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"hessians":{"type":"<f8","shape":[0],"order":"C","data":""},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"flags":{"type":"|b1","shape":[1],"order":"C","data":"AA=="},"doubts_model":false,"misses":0,"wary":0,"warp_lead":0.0},"awaited":[],"signature":3826566270}],["nelder_mead",{"state":{"simplex":[],"move":3,"reflected":20,"shrunk":0,"tried":10,"ended_at":2},"awaited":[],"signature":2744382052}]],"proposers":[[30,"poll"],[31,"poll"],[32,"poll"]]},"restarts":{"descent":null,"begun":0},"vns":{"descent":null,"begun":0,"amplitude":0,"shaken":null,"shaken_at":0,"sent":0,"spent":0.0},"centers":{"rungs":[]},"allocator":{"accounts":[["main",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":33,"bursts":null}],["vns",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}],["restarts",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}]],"recent_gain":0.0,"since_poll":43},"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":0.32315897941589355,"gained_at":10,"gained_rank":[0.0,0.0,3.79],"uncounted_in_a_row":0,"proven_gains":0,"volume":0.0,"grown_at":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":[],"user_iteration":-1,"controls":{"streaks":[],"holders":[]},"hyperparameters":{"logs":[],"shift":1000.0,"fitted_at":0,"in_logs":[]}}}');


--
-- Name: runs_number_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.runs_number_seq', 3, true);


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


--
-- Name: amendments pk_amendments; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.amendments
    ADD CONSTRAINT pk_amendments PRIMARY KEY (run_id, version, place);


--
-- Name: asks pk_asks; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.asks
    ADD CONSTRAINT pk_asks PRIMARY KEY (run_id, key);


--
-- Name: assignments pk_assignments; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT pk_assignments PRIMARY KEY (run_id, kind);


--
-- Name: blackboxes pk_blackboxes; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blackboxes
    ADD CONSTRAINT pk_blackboxes PRIMARY KEY (name);


--
-- Name: documents pk_documents; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.documents
    ADD CONSTRAINT pk_documents PRIMARY KEY (run_id);


--
-- Name: evaluations pk_evaluations; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT pk_evaluations PRIMARY KEY (run_id, id);


--
-- Name: events pk_events; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT pk_events PRIMARY KEY (run_id, id);


--
-- Name: installation pk_installation; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installation
    ADD CONSTRAINT pk_installation PRIMARY KEY (id);


--
-- Name: keys pk_keys; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keys
    ADD CONSTRAINT pk_keys PRIMARY KEY (id);


--
-- Name: receipts pk_receipts; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT pk_receipts PRIMARY KEY (key);


--
-- Name: runs pk_runs; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT pk_runs PRIMARY KEY (number);


--
-- Name: states pk_states; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.states
    ADD CONSTRAINT pk_states PRIMARY KEY (run_id);


--
-- Name: blackboxes uq_blackboxes_id; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blackboxes
    ADD CONSTRAINT uq_blackboxes_id UNIQUE (id);


--
-- Name: keys uq_keys_digest; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keys
    ADD CONSTRAINT uq_keys_digest UNIQUE (digest);


--
-- Name: runs uq_runs_id; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT uq_runs_id UNIQUE (id);


--
-- Name: ix_asks_expires_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_asks_expires_at ON public.asks USING btree (expires_at);


--
-- Name: ix_asks_open; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_asks_open ON public.asks USING btree (run_id, sequence) WHERE (state = 'open'::text);


--
-- Name: ix_evaluations_lease; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_lease ON public.evaluations USING btree (lease_expires_at) WHERE (lease_expires_at IS NOT NULL);


--
-- Name: ix_evaluations_pending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_evaluations_pending ON public.evaluations USING btree (run_id) WHERE (sequence IS NULL);


--
-- Name: ix_evaluations_sequence; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX ix_evaluations_sequence ON public.evaluations USING btree (run_id, sequence) WHERE (sequence IS NOT NULL);


--
-- Name: ix_keys_role; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_keys_role ON public.keys USING btree (role);


--
-- Name: ix_keys_run_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_keys_run_id ON public.keys USING btree (run_id);


--
-- Name: ix_receipts_expires_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_receipts_expires_at ON public.receipts USING btree (expires_at);


--
-- Name: ix_receipts_run_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_receipts_run_id ON public.receipts USING btree (run_id);


--
-- Name: ix_runs_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_due ON public.runs USING btree (due_at) WHERE (due_at IS NOT NULL);


--
-- Name: ix_runs_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_owner ON public.runs USING btree (owner, number);


--
-- Name: ix_runs_running; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_running ON public.runs USING btree (number) WHERE (status = 'running'::text);


--
-- Name: amendments fk_amendments_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.amendments
    ADD CONSTRAINT fk_amendments_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: asks fk_asks_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.asks
    ADD CONSTRAINT fk_asks_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: assignments fk_assignments_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT fk_assignments_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: documents fk_documents_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.documents
    ADD CONSTRAINT fk_documents_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: evaluations fk_evaluations_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.evaluations
    ADD CONSTRAINT fk_evaluations_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: events fk_events_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT fk_events_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: keys fk_keys_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keys
    ADD CONSTRAINT fk_keys_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: receipts fk_receipts_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT fk_receipts_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- Name: states fk_states_run_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.states
    ADD CONSTRAINT fk_states_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


