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

INSERT INTO public.alembic_version VALUES ('0001');


--
-- Data for Name: asks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.asks VALUES ('f23f529038916589', 'c76a817eeab533c17c2918123a6e5786', 2, 'answered', 1, '[2]', NULL, 86400, 1797738533.410951, 1797824933.429496);
INSERT INTO public.asks VALUES ('f23f529038916589', '6a77725f0d4c873302c73104ad351553', 5, 'answered', 2, '[3,4]', NULL, 86400, 1797738533.471286, 1797824933.488468);
INSERT INTO public.asks VALUES ('f23f529038916589', 'e8d41768ddc5bf4b1a925762442a6340', 9, 'answered', 1, '[5]', NULL, 86400, 1797738533.652963, 1797824933.666177);
INSERT INTO public.asks VALUES ('f23f529038916589', '5fecb19059a4526ecacba62e8714b4f831f9ec91169d7f390214696385fd4259', 11, 'answered', 1, '[6]', NULL, 86400, 1797738533.697871, 1797824933.747946);
INSERT INTO public.asks VALUES ('f23f529038916589', '1e6ef685d506165e7be04d046696b9fb072aa31efec1a8585298d2f446024310', 13, 'answered', 1, '[7]', NULL, 86400, 1797738533.791339, 1797824933.80997);
INSERT INTO public.asks VALUES ('f23f529038916589', '1d3a9704c3a2336f23fa3bef16d20601b164d9f73700e1ba0585b7ba8f5c57a6', 15, 'answered', 1, '[8]', NULL, 86400, 1797738533.860597, 1797824933.887923);
INSERT INTO public.asks VALUES ('f23f529038916589', '2ca4f4f8fdd89be7a1f10a29b78c3608a8dba2f189479bb308d4599a8c91e998', 17, 'answered', 1, '[9]', NULL, 86400, 1797738533.916387, 1797824933.928948);
INSERT INTO public.asks VALUES ('f23f529038916589', '606c89f0cfb92d397575cd63a39fe3051ae7fb476f5aca05c6fd19364eb3edec', 19, 'answered', 1, '[10]', NULL, 86400, 1797738533.952878, 1797824933.970001);
INSERT INTO public.asks VALUES ('f23f529038916589', '1c2dbcf0e9cb022f88eeb4afd0d07a76a5b8f05bc6da6ba45d451026caa4c93a', 21, 'answered', 1, '[11]', NULL, 86400, 1797738533.994886, 1797824934.013363);
INSERT INTO public.asks VALUES ('f23f529038916589', '7a0fb9e066271106d7c9da523553e84208c061a2da13516309e2fa4ed259c40b', 23, 'answered', 1, '[12]', NULL, 86400, 1797738534.051351, 1797824934.060096);
INSERT INTO public.asks VALUES ('f23f529038916589', '9741b8c81c374ab606dd41a72a6e5efd370b62463c344ccd578b46093a903960', 25, 'answered', 1, '[13]', NULL, 86400, 1797738534.095977, 1797824934.117544);
INSERT INTO public.asks VALUES ('f23f529038916589', '3f6a9434b8eff3cc3569071cd6b7d49697d83b7b0f5f985ccdfd01eca14bd541', 27, 'answered', 1, '[14]', NULL, 86400, 1797738534.15556, 1797824934.179395);
INSERT INTO public.asks VALUES ('f23f529038916589', '58bd899e1b6d15ce6eaea38a491741c07c3fe7ee5d2af777e549fbc2192b8baa', 29, 'answered', 1, '[15]', NULL, 86400, 1797738534.193728, 1797824934.209798);
INSERT INTO public.asks VALUES ('f23f529038916589', 'b02333cccbb26103a1ea5e577092df2f7cd6d44fe09841d7e1ee92cff27f0391', 31, 'answered', 1, '[16]', NULL, 86400, 1797738534.235461, 1797824934.250986);
INSERT INTO public.asks VALUES ('f23f529038916589', '80fe2b077019e3a906b6b7fb4029eedd3c025e3888e24763b6a9f38e854f6f14', 33, 'answered', 1, '[17]', NULL, 86400, 1797738534.284318, 1797824934.29632);
INSERT INTO public.asks VALUES ('f23f529038916589', 'ab0b3a15f497ff50b8309baf3e03a78a2ba1b0993a36aedf9d5e9a676550b5b8', 35, 'answered', 1, '[18]', NULL, 86400, 1797738534.334092, 1797824934.343739);
INSERT INTO public.asks VALUES ('f23f529038916589', 'd983218f1edd94163afef26a1ba66e96aa71253025733ec40610afc003087235', 37, 'answered', 1, '[19]', NULL, 86400, 1797738534.365032, 1797824934.381588);
INSERT INTO public.asks VALUES ('f23f529038916589', 'fcda4a565e379684c919393ba5f5e72e117ad9700575152dd8bce2759f3289ab', 39, 'answered', 1, '[20]', NULL, 86400, 1797738534.395317, 1797824934.406499);
INSERT INTO public.asks VALUES ('f23f529038916589', '0dc1479f7904afbc574a30a3ca23f79b0cbf4a78f1bf53d86cbc51d5685289a1', 41, 'answered', 1, '[21]', NULL, 86400, 1797738534.43954, 1797824934.46031);
INSERT INTO public.asks VALUES ('f23f529038916589', '36a85fcc42c608b9e74656c3fddbefe5c3170cacc0e9e6c097734cd2494e4710', 43, 'answered', 1, '[22]', NULL, 86400, 1797738534.503908, 1797824934.538034);
INSERT INTO public.asks VALUES ('f23f529038916589', '05654b88f03624ee5f6d0c16f0e593fe42254df712740e1a1b1432548dd2ea53', 45, 'answered', 1, '[23]', NULL, 86400, 1797738534.559251, 1797824934.568388);
INSERT INTO public.asks VALUES ('f23f529038916589', 'ef64ed559d38ca63530e2f60302dc26b9635ab656018a6dc9b3e6880f5b6b95c', 47, 'answered', 1, '[24]', NULL, 86400, 1797738534.581649, 1797824934.594439);
INSERT INTO public.asks VALUES ('f23f529038916589', 'a3d8eedb5abb919f0fea1b6d1dbb88c88da645edac7462f13929751dad83d64c', 49, 'answered', 1, '[25]', NULL, 86400, 1797738534.618089, 1797824934.627644);
INSERT INTO public.asks VALUES ('f23f529038916589', '292df6698905c4aca0783b4d5ad7b63261b8f565f9c736a8d4054ebdc7d75726', 51, 'answered', 1, '[26]', NULL, 86400, 1797738534.65646, 1797824934.7229);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'c42bd2f0891229a8630459a3a1ec6408', 1, 'answered', 1, '[1]', NULL, 86400, 1797738534.922618, 1797824934.940714);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '9de03c0a286a3a1a1c416a861ede8974', 4, 'answered', 1, '[2]', NULL, 86400, 1797738535.01636, 1797824935.025292);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '811768f9d8025796aee8e07602692d1f', 7, 'answered', 1, '[3]', NULL, 86400, 1797738535.080313, 1797824935.093597);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '23f85570e94a9111edba1c3cf2c88ad2', 10, 'answered', 1, '[4]', NULL, 86400, 1797738535.146806, 1797824935.15919);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'a4128a038667a79cda376c21e0fb1f48', 13, 'answered', 1, '[5]', NULL, 86400, 1797738535.184699, 1797824935.192772);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '6d565880d47aa498b4c9133ef00060c8', 16, 'answered', 1, '[6]', NULL, 86400, 1797738535.21535, 1797824935.232295);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '9f74e20a4aabb3b5ee381a9b8fdd0121', 19, 'answered', 1, '[7]', NULL, 86400, 1797738535.301069, 1797824935.306836);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'd4e62c456c7149d907b52a325bbd4ec9', 22, 'answered', 1, '[8]', NULL, 86400, 1797738535.331165, 1797824935.343925);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'ea5837d42134be8bd3ef9e5da994961f', 25, 'answered', 1, '[9]', NULL, 86400, 1797738535.374141, 1797824935.380001);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '816b4355811452ba5a3a9b9864d4afe3', 28, 'answered', 1, '[10]', NULL, 86400, 1797738535.399004, 1797824935.410911);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '8f5357b9c0c9fe6dbcec852529f48044', 31, 'answered', 1, '[11]', NULL, 86400, 1797738535.443477, 1797824935.451185);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'a59da9d36f1d15a5b9e06bb1e36d2316', 34, 'answered', 1, '[12]', NULL, 86400, 1797738535.52383, 1797824935.543415);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'aef65bb272fbc7178be06e38c357c2e6', 37, 'answered', 1, '[13]', NULL, 86400, 1797738535.624114, 1797824935.629722);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'be4b7c27a5af77ee7577aab29ebe80f0', 40, 'answered', 1, '[14]', NULL, 86400, 1797738535.655958, 1797824935.662376);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'b61603b063e768e923e8f8104f9a5da2', 43, 'answered', 1, '[15]', NULL, 86400, 1797738535.692109, 1797824935.698073);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'f52170b7d6b68a8265b3a5874d45d923', 46, 'answered', 1, '[16]', NULL, 86400, 1797738535.787268, 1797824935.802342);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '4fd82442b14bb5d429ae5ede4f7e7d79', 49, 'answered', 1, '[17]', NULL, 86400, 1797738535.855194, 1797824935.878018);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '1d9bc5fd52b65855528f3fe92ec4f2a3', 52, 'answered', 1, '[18]', NULL, 86400, 1797738535.916789, 1797824935.933561);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '2c3ad63e78603743a1c47140e4318d81', 55, 'answered', 1, '[19]', NULL, 86400, 1797738535.963881, 1797824935.98062);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'f0bda5c75d2444f543d8821552ee96e1', 58, 'answered', 1, '[20]', NULL, 86400, 1797738536.01877, 1797824936.027126);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'fd78fb84dccecaba875cb678f9b633ed', 61, 'answered', 1, '[21]', NULL, 86400, 1797738536.091499, 1797824936.115665);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '9983909036bb837dc4b760c495b87429', 64, 'answered', 1, '[22]', NULL, 86400, 1797738536.186854, 1797824936.195674);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '6e81943fedbd789cd6f8761f8ad69ebd', 67, 'answered', 1, '[23]', NULL, 86400, 1797738536.257069, 1797824936.298861);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '8e329cb926cea790cd5f0e9397a8a306', 70, 'answered', 1, '[24]', NULL, 86400, 1797738536.387053, 1797824936.414318);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'a0a3cc861e0709e6c08f23dc72b9c465', 73, 'answered', 1, '[25]', NULL, 86400, 1797738536.525948, 1797824936.565434);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'c89ab4572a20dd835f135c0fdc01f827', 76, 'answered', 1, '[26]', NULL, 86400, 1797738536.620543, 1797824936.638396);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '65b5023cbff2888baa6bf7205e6acc97', 82, 'answered', 1, '[28]', NULL, 86400, 1797738536.736615, 1797824936.751024);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '69995973d2812902b172d0a388c56204', 85, 'answered', 1, '[29]', NULL, 86400, 1797738536.780411, 1797824936.799973);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', 'd5b5b39fa3dd56e59d8b203a0eb69732', 88, 'answered', 1, '[30]', NULL, 86400, 1797738536.81716, 1797824936.828507);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '6b84dbcb87d09e9df8d7b81987e94351', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1797738536.871349, 1797824936.931291);
INSERT INTO public.asks VALUES ('1501aba268756775', '00354954829f25bd1d2028d69569705e', 1, 'answered', 1, '[1]', NULL, 86400, 1797738537.078786, 1797824937.088386);
INSERT INTO public.asks VALUES ('1501aba268756775', '6aee75ebece9504ba8b4f7119ddc91f9', 25, 'answered', 1, '[9]', NULL, 86400, 1797738537.339049, 1797824937.342734);
INSERT INTO public.asks VALUES ('1501aba268756775', 'eb201f00ffc557dc5e3fa7133c3625ff', 34, 'answered', 1, '[12]', NULL, 86400, 1797738537.534875, 1797824937.542411);
INSERT INTO public.asks VALUES ('1501aba268756775', '16c630e6ee2bbed120460caf41e439bf', 40, 'answered', 1, '[14]', NULL, 86400, 1797738537.644996, 1797824937.655515);
INSERT INTO public.asks VALUES ('1501aba268756775', 'b0059d9c22692ee6b27aa83007640605', 43, 'answered', 1, '[15]', NULL, 86400, 1797738537.679893, 1797824937.702829);
INSERT INTO public.asks VALUES ('1501aba268756775', '569e0b0a077d7a5dbddf6ff159f8a219', 46, 'answered', 1, '[16]', NULL, 86400, 1797738537.758398, 1797824937.763675);
INSERT INTO public.asks VALUES ('1501aba268756775', '7a6921868e301255e2dcecc7458c0683', 55, 'answered', 1, '[19]', NULL, 86400, 1797738537.907536, 1797824937.912851);
INSERT INTO public.asks VALUES ('1501aba268756775', '15ff1ad33a821ff7d6482efe52801fca', 58, 'answered', 1, '[20]', NULL, 86400, 1797738537.951625, 1797824937.957133);
INSERT INTO public.asks VALUES ('1501aba268756775', '914ed99886d89597c5bb08708ad1c3b9', 67, 'answered', 1, '[23]', NULL, 86400, 1797738538.07489, 1797824938.092266);
INSERT INTO public.asks VALUES ('1501aba268756775', 'ebc20e75b46c035d8597505dbeb19753', 79, 'answered', 1, '[27]', NULL, 86400, 1797738538.258916, 1797824938.264755);
INSERT INTO public.asks VALUES ('1501aba268756775', 'd0eb1bbf457e31a096f6991634cc0cfa', 82, 'answered', 1, '[28]', NULL, 86400, 1797738538.292433, 1797824938.2976);
INSERT INTO public.asks VALUES ('1501aba268756775', 'df083bc005c28987a5e459cced8d41ba', 85, 'answered', 1, '[29]', NULL, 86400, 1797738538.322232, 1797824938.32675);
INSERT INTO public.asks VALUES ('1501aba268756775', '1d9103faa49df0734f4150ceef017b52', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1797738538.39484, 1797824938.401439);
INSERT INTO public.asks VALUES ('a3341a933a1ab32a', '15bb60d9838b23d034043a913fb71ba2', 79, 'answered', 1, '[27]', NULL, 86400, 1797738536.675766, 1797824936.702915);
INSERT INTO public.asks VALUES ('1501aba268756775', 'f4bfbcc67a971eee4586a11debf363ae', 4, 'answered', 1, '[2]', NULL, 86400, 1797738537.108283, 1797824937.119424);
INSERT INTO public.asks VALUES ('1501aba268756775', 'f5c4d3a33e214120bbe788053559b0c7', 7, 'answered', 1, '[3]', NULL, 86400, 1797738537.141611, 1797824937.1584);
INSERT INTO public.asks VALUES ('1501aba268756775', '94b26222f52d23611293c0253b7b4bbb', 10, 'answered', 1, '[4]', NULL, 86400, 1797738537.177129, 1797824937.194915);
INSERT INTO public.asks VALUES ('1501aba268756775', '225321dbb1f221e5d0bb965c08b43347', 13, 'answered', 1, '[5]', NULL, 86400, 1797738537.211903, 1797824937.223176);
INSERT INTO public.asks VALUES ('1501aba268756775', '7731fda3df159746be421f87ed7b83c0', 16, 'answered', 1, '[6]', NULL, 86400, 1797738537.241586, 1797824937.257932);
INSERT INTO public.asks VALUES ('1501aba268756775', 'eb8420b21a6307dca151d7a53e180cea', 19, 'answered', 1, '[7]', NULL, 86400, 1797738537.275506, 1797824937.284297);
INSERT INTO public.asks VALUES ('1501aba268756775', 'e5617e0cd5e5bdb9821ef8a31712c590', 22, 'answered', 1, '[8]', NULL, 86400, 1797738537.308087, 1797824937.313245);
INSERT INTO public.asks VALUES ('1501aba268756775', '5f117aee4b292b69267996ab1a5ed44a', 28, 'answered', 1, '[10]', NULL, 86400, 1797738537.35491, 1797824937.379156);
INSERT INTO public.asks VALUES ('1501aba268756775', 'af44959d1877d304c55411a5c82534a8', 31, 'answered', 1, '[11]', NULL, 86400, 1797738537.400269, 1797824937.415734);
INSERT INTO public.asks VALUES ('1501aba268756775', '4288f0831eeeafaf745729c1d5a978a0', 37, 'answered', 1, '[13]', NULL, 86400, 1797738537.572783, 1797824937.589364);
INSERT INTO public.asks VALUES ('1501aba268756775', '249eb671381d348c676e757f5addad46', 49, 'answered', 1, '[17]', NULL, 86400, 1797738537.783747, 1797824937.796044);
INSERT INTO public.asks VALUES ('1501aba268756775', '626b0cf92db2bb9f1603de92f8ba3e53', 52, 'answered', 1, '[18]', NULL, 86400, 1797738537.829881, 1797824937.848846);
INSERT INTO public.asks VALUES ('1501aba268756775', '8efc87598570fe278845632a06661cfb', 61, 'answered', 1, '[21]', NULL, 86400, 1797738537.983625, 1797824937.99196);
INSERT INTO public.asks VALUES ('1501aba268756775', '53d7bec7aed2352812e3e9f1b97504c6', 64, 'answered', 1, '[22]', NULL, 86400, 1797738538.026277, 1797824938.034953);
INSERT INTO public.asks VALUES ('1501aba268756775', 'af706c34dc93dbeb92c9c368439a4405', 70, 'answered', 1, '[24]', NULL, 86400, 1797738538.115076, 1797824938.134688);
INSERT INTO public.asks VALUES ('1501aba268756775', '1fbf494a413fe6783d89ed7ccaaed4bd', 73, 'answered', 1, '[25]', NULL, 86400, 1797738538.162877, 1797824938.177407);
INSERT INTO public.asks VALUES ('1501aba268756775', '1b3153cef716ab16d1a9723d543c9274', 76, 'answered', 1, '[26]', NULL, 86400, 1797738538.207262, 1797824938.225279);
INSERT INTO public.asks VALUES ('1501aba268756775', '4ebd054a59631d512d106919c1c0b88f', 88, 'answered', 1, '[30]', NULL, 86400, 1797738538.353985, 1797824938.363433);


--
-- Data for Name: assignments; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: blackboxes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.documents VALUES ('f23f529038916589', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}}');
INSERT INTO public.documents VALUES ('a3341a933a1ab32a', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}}');
INSERT INTO public.documents VALUES ('1501aba268756775', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}}');


--
-- Data for Name: evaluations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.evaluations VALUES ('f23f529038916589', 1, 'done', 1, '[0.5,0.25,1.0]', 'import', 'blackbox', NULL, NULL, NULL, NULL, NULL, NULL, 0, '[2.59,-0.75]', 2.59, 0, true, false, false, NULL, NULL, NULL, NULL, NULL, 1797738533.293642, 1797738533.293642);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 2, 'done', 3, '[3.0,2.0,4.0]', 'start', 'blackbox', 1, 'Infinity', 2, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.423528, 1797738533.452503);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 3, 'failed', 6, '[0.48018036,0.15173428,0.0]', 'lattice', 'blackbox', 2, 'Infinity', 5, NULL, 86400, NULL, 0, NULL, NULL, NULL, NULL, true, false, 'maillage dégénéré', NULL, NULL, NULL, NULL, 1797738533.475069, 1797738533.543449);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 4, 'done', 7, '[1.5,0.25,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 5, NULL, 86400, NULL, 0, '[Infinity,1e+20]', 'Infinity', 1e+40, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.475069, 1797738533.543449);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 5, 'done', 10, '[-1.48975283,-0.46711625,2.0]', 'lattice', 'blackbox', 4, 'Infinity', 9, NULL, 86400, NULL, 0, '[8.01560460249301,1.9568690800000001]', 8.01560460249301, 3.829336596260047, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.660773, 1797738533.697871);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 6, 'done', 12, '[1.57162429,-0.11436259,3.0]', 'lattice', 'blackbox', 5, 3.829336596260047, 11, NULL, 86400, NULL, 0, '[1.659417164918004,-1.4572616999999999]', 1.659417164918004, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.72512, 1797738533.791339);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 7, 'done', 14, '[2.54672571,-0.33612196,3.0]', 'quadratic_model', 'blackbox', 6, 3.829336596260047, 13, NULL, 86400, NULL, 0, '[2.918203035975004,-2.21060375]', 2.918203035975004, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.804979, 1797738533.860597);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 8, 'done', 16, '[0.91911251,-0.65651441,5.0]', 'lattice', 'blackbox', 7, 3.829336596260047, 15, NULL, 86400, NULL, 0, '[9.1885608700385,-0.26259810000000006]', 9.1885608700385, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.882644, 1797738533.916387);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 9, 'done', 18, '[2.15978749,0.52285804,0.0]', 'nelder_mead', 'blackbox', 8, 3.829336596260047, 17, NULL, 86400, NULL, 0, '[5.9620925679605,-2.68264553]', 5.9620925679605, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.923987, 1797738533.952878);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 10, 'done', 20, '[1.57162429,0.88563741,3.0]', 'quadratic_model', 'blackbox', 9, 3.829336596260047, 19, NULL, 86400, NULL, 0, '[2.659417164918004,-2.4572617]', 2.659417164918004, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738533.958155, 1797738533.994886);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 11, 'done', 22, '[1.93535295,-0.9016695,6.0]', 'lattice', 'blackbox', 10, 3.829336596260047, 21, NULL, 86400, NULL, 0, '[16.605342871073702,-1.0336834499999998]', 16.605342871073702, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.004075, 1797738534.051351);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 12, 'done', 24, '[0.73648146,-0.66439574,3.0]', 'quadratic_model', 'blackbox', 11, 3.829336596260047, 23, NULL, 86400, NULL, 0, '[1.3531574049237316,-0.07208572000000002]', 1.3531574049237316, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.053835, 1797738534.095977);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 13, 'done', 26, '[0.85002797,0.22768725,7.0]', 'lattice', 'blackbox', 12, 3.829336596260047, 25, NULL, 86400, NULL, 0, '[26.13016207778232,-1.07771522]', 26.13016207778232, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.112586, 1797738534.15556);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 14, 'done', 28, '[0.99200088,-0.58671477,3.0]', 'quadratic_model', 'blackbox', 13, 3.829336596260047, 27, NULL, 86400, NULL, 0, '[1.2081486879207743,-0.4052861099999999]', 1.2081486879207743, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.175953, 1797738534.193728);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 15, 'done', 30, '[1.88439984,-1.86566811,8.0]', 'lattice', 'blackbox', 14, 3.829336596260047, 29, NULL, 86400, NULL, 0, '[37.507191282992025,-0.018731729999999835]', 37.507191282992025, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.204485, 1797738534.235461);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 16, 'done', 32, '[1.21761826,-1.07085816,3.0]', 'quadratic_model', 'blackbox', 15, 3.829336596260047, 31, NULL, 86400, NULL, 0, '[1.3776449110854276,-0.14676010000000006]', 1.3776449110854276, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.23965, 1797738534.284318);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 17, 'done', 34, '[1.31892335,2.41704977,9.0]', 'lattice', 'blackbox', 16, 3.829336596260047, 33, NULL, 86400, NULL, 0, '[52.117407863175224,-3.73597312]', 52.117407863175224, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.290233, 1797738534.334092);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 18, 'done', 36, '[0.89725536,-0.26285449,3.0]', 'quadratic_model', 'blackbox', 17, 3.829336596260047, 35, NULL, 86400, NULL, 0, '[1.5993487550487298,-0.6344008699999999]', 1.5993487550487298, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.338181, 1797738534.365032);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 19, 'done', 38, '[0.99201088,-0.58671477,3.0]', 'cutting_planes', 'blackbox', 18, 3.829336596260047, 37, NULL, 86400, NULL, 0, '[1.2081425280383744,-0.40529611]', 1.2081425280383744, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.376288, 1797738534.395317);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 20, 'done', 40, '[1.16561763,-0.67872442,3.0]', 'quadratic_model', 'blackbox', 19, 3.829336596260047, 39, NULL, 86400, NULL, 0, '[1.0393342013668168,-0.4868932100000001]', 1.0393342013668168, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.400311, 1797738534.43954);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 21, 'done', 42, '[3.78072062,-0.67872442,3.0]', 'coordinate', 'blackbox', 20, 3.829336596260047, 41, NULL, 86400, NULL, 0, '[7.175250374493182,-3.1019962]', 7.175250374493182, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.446067, 1797738534.503908);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 22, 'done', 44, '[1.53386321,-0.74522491,3.0]', 'quadratic_model', 'blackbox', 21, 3.829336596260047, 43, NULL, 86400, NULL, 0, '[1.0999169109915041,-0.7886383]', 1.0999169109915041, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.51938, 1797738534.559251);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 23, 'done', 46, '[1.37991949,-0.62216894,3.0]', 'quadratic_model', 'blackbox', 22, 3.829336596260047, 45, NULL, 86400, NULL, 0, '[1.08421818488186,-0.75775055]', 1.08421818488186, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.56262, 1797738534.581649);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 24, 'done', 48, '[1.28561402,-0.75810699,3.0]', 'quadratic_model', 'blackbox', 23, 3.829336596260047, 47, NULL, 86400, NULL, 0, '[1.0583139464205604,-0.5275070299999999]', 1.0583139464205604, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.588036, 1797738534.618089);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 25, 'done', 50, '[-0.48975283,0.53288375,0.0]', 'poll', 'blackbox', 24, 3.829336596260047, 49, NULL, 86400, NULL, 0, '[8.43609894249301,-0.04313092000000002]', 8.43609894249301, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.621694, 1797738534.65646);
INSERT INTO public.evaluations VALUES ('f23f529038916589', 26, 'done', 52, '[1.13535593,-0.75218647,3.0]', 'quadratic_model', 'blackbox', 25, 3.829336596260047, 51, NULL, 86400, NULL, 0, '[1.079294139786165,-0.38316945999999996]', 1.079294139786165, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.683291, 1797738534.762024);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738534.933369, 1797738535.003555);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 2, 'done', 5, '[3.0,2.0,6.0,1.0]', 'lattice', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[21.59,-5.0]', 21.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.018087, 1797738535.065411);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 3, 'done', 8, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.087844, 1797738535.117894);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 4, 'done', 11, '[0.96583857,1.98875083,2.0,0.8]', 'lattice', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[2.800414691299645,-2.9545894]', 2.800414691299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.153769, 1797738535.17405);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 5, 'done', 14, '[-0.29823301,2.39606079,0.0,1.55]', 'lattice', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[9.65040954425366,-2.09782778]', 9.65040954425366, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.187769, 1797738535.207293);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 6, 'done', 17, '[1.98293484,1.98875083,2.0,0.8]', 'quadratic_model', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[3.1551508256858254,-3.9716856700000003]', 3.1551508256858254, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.22654, 1797738535.273347);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 7, 'done', 20, '[-0.4272523,0.49123291,2.0,1.35]', 'lattice', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[4.17463341785529,-0.06398061000000005]', 4.17463341785529, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.302906, 1797738535.319857);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 8, 'done', 23, '[1.28237142,2.65724068,2.0,1.4]', 'lattice', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[3.357551446832817,-3.9396121]', 3.357551446832817, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.33971, 1797738535.35978);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 9, 'done', 26, '[0.96583857,1.98875083,2.0,1.05]', 'lattice', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[2.800414691299645,-2.9545894]', 2.800414691299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.376456, 1797738535.392078);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 10, 'done', 29, '[0.96583857,0.97165456,2.0,0.8]', 'quadratic_model', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[1.783318421299645,-1.93749313]', 1.783318421299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.407686, 1797738535.425041);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 13, 'done', 38, '[2.02220726,-0.7829532,2.0,0.6]', 'quadratic_model', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[0.6045365263967077,-1.23925406]', 0.6045365263967077, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.626407, 1797738535.638643);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 14, 'done', 41, '[1.65411429,-1.46827477,2.0,0.35]', 'lattice', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[0.8936717003822042,-0.18583952000000004]', 0.8936717003822042, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.658121, 1797738535.6798);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 15, 'done', 44, '[2.05959604,-2.79154858,2.0,0.25]', 'nelder_mead', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[2.668534723983682,0.73195254]', 2.668534723983682, 0.5357545208124516, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.694519, 1797738535.761602);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 20, 'done', 59, '[1.60459799,-1.60459799,2.0,0.6]', 'quadratic_model', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[0.9973779255120402,0.0]', 0.9973779255120402, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.021695, 1797738536.066077);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 22, 'done', 65, '[0.83770763,-0.83393398,2.0,0.5]', 'lattice', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[0.34764821536021695,-0.0037736500000000728]', 0.34764821536021695, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.191737, 1797738536.227329);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 23, 'done', 68, '[0.61119064,-0.61119064,2.0,0.6]', 'quadratic_model', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[0.5632676944236096,0.0]', 0.5632676944236096, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.277036, 1797738536.339354);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 25, 'done', 74, '[1.15856332,-0.52093541,2.0,0.7]', 'lattice', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[0.19906892444942237,-0.6376279100000001]', 0.19906892444942237, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.53178, 1797738536.604784);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 26, 'done', 77, '[1.15145949,-0.44731746,2.0,0.6]', 'quadratic_model', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[0.2747468231110601,-0.7041420299999999]', 0.2747468231110601, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.629655, 1797738536.659944);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.086158, 1797738537.098191);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 2, 'done', 5, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.116784, 1797738537.132573);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 3, 'done', 8, '[3.0,3.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.155948, 1797738537.169142);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 4, 'done', 11, '[4.0,2.0,5.0,0.85]', 'poll', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[18.990000000000002,-6.0]', 18.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.191788, 1797738537.205278);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 5, 'done', 14, '[3.0,3.0,4.0,0.95]', 'poll', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.22089, 1797738537.231947);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 6, 'done', 17, '[2.0,2.0,4.0,0.75]', 'poll', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[7.1899999999999995,-4.0]', 7.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.255724, 1797738537.269017);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 7, 'done', 20, '[-2.0,2.0,4.0,0.1]', 'speculative', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[17.59,0.0]', 17.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.277547, 1797738537.301814);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 8, 'done', 23, '[3.0,2.0,4.0,0.75]', 'quadratic_model', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.310057, 1797738537.326875);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 9, 'done', 26, '[2.0,3.0,4.0,0.75]', 'quadratic_model', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[8.190000000000001,-5.0]', 8.190000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.34065, 1797738537.349463);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 10, 'done', 29, '[1.0,2.0,3.0,0.8]', 'nelder_mead', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.376317, 1797738537.388627);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 12, 'done', 35, '[2.0,2.0,3.0,0.8]', 'quadratic_model', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[4.1899999999999995,-4.0]', 4.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.539689, 1797738537.565092);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 13, 'done', 38, '[1.0,3.0,3.0,0.8]', 'quadratic_model', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[4.79,-4.0]', 4.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.584133, 1797738537.624727);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 16, 'done', 47, '[0.0,2.0,3.0,0.6]', 'nelder_mead', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[5.390000000000001,-2.0]', 5.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.761208, 1797738537.773128);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 17, 'done', 50, '[0.0,1.0,3.0,0.8]', 'nelder_mead', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.793136, 1797738537.821337);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 18, 'done', 53, '[-1.0,2.0,2.0,0.8]', 'nelder_mead', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[7.989999999999999,-1.0]', 7.989999999999999, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.843412, 1797738537.889542);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 19, 'done', 56, '[1.0,2.0,3.0,0.75]', 'nelder_mead', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.910079, 1797738537.928501);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 20, 'done', 59, '[1.0,2.0,3.0,1.0]', 'nelder_mead', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.954387, 1797738537.975089);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 21, 'done', 62, '[2.0,3.0,3.0,0.9]', 'nelder_mead', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[5.19,-5.0]', 5.19, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.989529, 1797738538.002898);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 23, 'done', 68, '[0.0,1.0,1.0,0.7]', 'poll', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.088369, 1797738538.105934);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 24, 'done', 71, '[-4.0,3.0,2.0,0.75]', 'poll', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[31.79,1.0]', 31.79, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.132096, 1797738538.153607);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 25, 'done', 74, '[5.0,3.0,1.0,0.85]', 'poll', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[18.39,-8.0]', 18.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.175171, 1797738538.191082);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 11, 'done', 32, '[1.36943668,-0.60560686,1.0,0.6]', 'lattice', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[1.0992145925294223,-0.76382982]', 1.0992145925294223, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.446685, 1797738535.47939);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 12, 'done', 35, '[1.00511099,-0.7829532,2.0,0.6]', 'lattice', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[0.16991272821878023,-0.2221577899999999]', 0.16991272821878023, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.533131, 1797738535.597431);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 16, 'done', 47, '[1.29741942,-1.09455534,2.0,1.1]', 'lattice', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[0.3945619993931365,-0.2028640799999999]', 0.3945619993931365, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.796628, 1797738535.836438);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 17, 'done', 50, '[1.00511099,0.23414307,2.0,0.6]', 'quadratic_model', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[1.0211025982187802,-1.23925406]', 1.0211025982187802, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.872611, 1797738535.900559);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 18, 'done', 53, '[0.98095282,-0.96331196,3.0,0.6]', 'lattice', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[1.3651030630659524,-0.01764085999999998]', 1.3651030630659524, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.928296, 1797738535.953491);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 19, 'done', 56, '[1.00511099,-0.7829532,2.0,0.4]', 'lattice', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[0.16991272821878023,-0.2221577899999999]', 0.16991272821878023, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738535.976429, 1797738535.99994);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 21, 'done', 62, '[0.9862119,-0.94333703,2.0,0.3]', 'lattice', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[0.34180000170161007,-0.04287487000000001]', 0.34180000170161007, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.104048, 1797738536.154602);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 24, 'done', 71, '[1.00511099,-0.7829532,2.0,0.75]', 'lattice', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[0.16991272821878023,-0.2221577899999999]', 0.16991272821878023, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.408147, 1797738536.463658);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 27, 'done', 80, '[1.03258672,-1.02401936,1.0,0.8]', 'lattice', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[1.3955292223203584,-0.008567360000000024]', 1.3955292223203584, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.683429, 1797738536.730098);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 28, 'done', 83, '[1.00512099,-0.7829532,2.0,0.6]', 'cutting_planes', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[0.1699068305385802,-0.22216778999999998]', 0.1699068305385802, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.748333, 1797738536.77213);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 29, 'done', 86, '[0.99661601,-0.96680485,1.0,0.45]', 'lattice', 'blackbox', 29, 0.5357545208124516, 85, NULL, 86400, NULL, 0, '[1.3588466953883203,-0.029811159999999948]', 1.3588466953883203, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.796059, 1797738536.809807);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 30, 'done', 89, '[1.03556603,-1.03556603,2.0,0.6]', 'quadratic_model', 'blackbox', 30, 0.5357545208124516, 88, NULL, 86400, NULL, 0, '[0.405491354489961,0.0]', 0.405491354489961, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.823331, 1797738536.857331);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 31, 'pending', NULL, '[1.11200178,-0.8046762,2.0,0.45]', 'lattice', 'blackbox', 31, 0.5357545208124516, 91, 'node 7', 86400, 1797824936.931291, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.901024, NULL);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 32, 'pending', NULL, '[1.26841508,-0.79350249,2.0,0.65]', 'lattice', 'blackbox', 32, 0.5357545208124516, 91, 'node 7', 86400, 1797824936.931291, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.901024, NULL);
INSERT INTO public.evaluations VALUES ('a3341a933a1ab32a', 33, 'pending', NULL, '[1.22071838,-0.75678722,2.0,0.6]', 'quadratic_model', 'blackbox', 33, 0.5357545208124516, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797738536.901024, NULL);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 11, 'done', 32, '[-3.0,2.0,0.0,1.0]', 'speculative', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[25.189999999999998,1.0]', 25.189999999999998, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.402377, 1797738537.453349);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 14, 'done', 41, '[-1.0,3.0,2.0,0.75]', 'nelder_mead', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[8.989999999999998,-2.0]', 8.989999999999998, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.652852, 1797738537.671469);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 15, 'done', 44, '[1.0,2.0,3.0,0.9]', 'nelder_mead', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738537.695411, 1797738537.719387);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 22, 'done', 65, '[1.0,2.0,3.0,0.85]', 'nelder_mead', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.029552, 1797738538.059621);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 30, 'done', 89, '[5.0,1.0,4.0,0.85]', 'poll', 'blackbox', 30, 'Infinity', 88, NULL, 86400, NULL, 0, '[19.39,-6.0]', 19.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.360165, 1797738538.373026);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 31, 'pending', NULL, '[-4.0,1.0,2.0,1.05]', 'poll', 'blackbox', 31, 'Infinity', 91, 'node 7', 86400, 1797824938.401439, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.397581, NULL);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 32, 'pending', NULL, '[2.0,3.0,5.0,0.9]', 'poll', 'blackbox', 32, 'Infinity', 91, 'node 7', 86400, 1797824938.401439, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.397581, NULL);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 33, 'pending', NULL, '[1.0,2.0,1.0,0.35]', 'poll', 'blackbox', 33, 'Infinity', NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.397581, NULL);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 26, 'done', 77, '[1.0,2.0,3.0,1.8]', 'poll', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.222743, 1797738538.24394);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 27, 'done', 80, '[-2.0,3.0,0.0,0.95]', 'poll', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[18.59,-1.0]', 18.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.262, 1797738538.279918);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 28, 'done', 83, '[1.0,2.0,3.0,0.1]', 'poll', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.294932, 1797738538.311707);
INSERT INTO public.evaluations VALUES ('1501aba268756775', 29, 'done', 86, '[-3.0,1.0,5.0,0.75]', 'poll', 'blackbox', 29, 'Infinity', 85, NULL, 86400, NULL, 0, '[29.189999999999998,2.0]', 29.189999999999998, 4, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797738538.32422, 1797738538.34216);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('f23f529038916589', 1, 'created', '{"forked_from":null}', 1797738533.083193);
INSERT INTO public.events VALUES ('f23f529038916589', 2, 'imported', '{"imported":1,"suggested":0,"skipped":0}', 1797738533.342184);
INSERT INTO public.events VALUES ('f23f529038916589', 3, 'evaluation', '{"id":2,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":1}', 1797738533.465568);
INSERT INTO public.events VALUES ('f23f529038916589', 4, 'evaluation', '{"id":3,"status":"failed","step":"lattice","kind":"blackbox","f":null,"h":null,"feasible":null,"error":"maillage d\u00e9g\u00e9n\u00e9r\u00e9","improved":false,"evaluations":2}', 1797738533.576416);
INSERT INTO public.events VALUES ('f23f529038916589', 5, 'evaluation', '{"id":4,"status":"done","step":"quadratic_model","kind":"blackbox","f":"inf","h":1e+40,"feasible":false,"error":null,"improved":false,"evaluations":3}', 1797738533.576416);
INSERT INTO public.events VALUES ('f23f529038916589', 6, 'parameters', '{"changes":{"max_bb_eval":{"from":15,"to":25}}}', 1797738533.622066);
INSERT INTO public.events VALUES ('f23f529038916589', 7, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":8.01560460249301,"h":3.829336596260047,"feasible":false,"error":null,"improved":false,"evaluations":4}', 1797738533.747946);
INSERT INTO public.events VALUES ('f23f529038916589', 8, 'evaluation', '{"id":6,"status":"done","step":"lattice","kind":"blackbox","f":1.659417164918004,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":5}', 1797738533.80997);
INSERT INTO public.events VALUES ('f23f529038916589', 9, 'evaluation', '{"id":7,"status":"done","step":"quadratic_model","kind":"blackbox","f":2.918203035975004,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":6}', 1797738533.887923);
INSERT INTO public.events VALUES ('f23f529038916589', 10, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":9.1885608700385,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797738533.928948);
INSERT INTO public.events VALUES ('f23f529038916589', 11, 'evaluation', '{"id":9,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.9620925679605,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797738533.970001);
INSERT INTO public.events VALUES ('f23f529038916589', 12, 'evaluation', '{"id":10,"status":"done","step":"quadratic_model","kind":"blackbox","f":2.659417164918004,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797738534.013363);
INSERT INTO public.events VALUES ('f23f529038916589', 13, 'evaluation', '{"id":11,"status":"done","step":"lattice","kind":"blackbox","f":16.605342871073702,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":10}', 1797738534.060096);
INSERT INTO public.events VALUES ('f23f529038916589', 14, 'evaluation', '{"id":12,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.3531574049237316,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":11}', 1797738534.117544);
INSERT INTO public.events VALUES ('f23f529038916589', 15, 'evaluation', '{"id":13,"status":"done","step":"lattice","kind":"blackbox","f":26.13016207778232,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1797738534.179395);
INSERT INTO public.events VALUES ('f23f529038916589', 16, 'evaluation', '{"id":14,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.2081486879207743,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":13}', 1797738534.209798);
INSERT INTO public.events VALUES ('f23f529038916589', 17, 'evaluation', '{"id":15,"status":"done","step":"lattice","kind":"blackbox","f":37.507191282992025,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1797738534.250986);
INSERT INTO public.events VALUES ('f23f529038916589', 18, 'evaluation', '{"id":16,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.3776449110854276,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1797738534.29632);
INSERT INTO public.events VALUES ('f23f529038916589', 19, 'evaluation', '{"id":17,"status":"done","step":"lattice","kind":"blackbox","f":52.117407863175224,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797738534.343739);
INSERT INTO public.events VALUES ('f23f529038916589', 20, 'evaluation', '{"id":18,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.5993487550487298,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1797738534.381588);
INSERT INTO public.events VALUES ('f23f529038916589', 21, 'evaluation', '{"id":19,"status":"done","step":"cutting_planes","kind":"blackbox","f":1.2081425280383744,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":18}', 1797738534.406499);
INSERT INTO public.events VALUES ('f23f529038916589', 22, 'evaluation', '{"id":20,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.0393342013668168,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":19}', 1797738534.46031);
INSERT INTO public.events VALUES ('f23f529038916589', 23, 'evaluation', '{"id":21,"status":"done","step":"coordinate","kind":"blackbox","f":7.175250374493182,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1797738534.538034);
INSERT INTO public.events VALUES ('f23f529038916589', 24, 'evaluation', '{"id":22,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.0999169109915041,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797738534.568388);
INSERT INTO public.events VALUES ('f23f529038916589', 25, 'evaluation', '{"id":23,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.08421818488186,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1797738534.594439);
INSERT INTO public.events VALUES ('f23f529038916589', 26, 'evaluation', '{"id":24,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.0583139464205604,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797738534.627644);
INSERT INTO public.events VALUES ('f23f529038916589', 27, 'evaluation', '{"id":25,"status":"done","step":"poll","kind":"blackbox","f":8.43609894249301,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1797738534.7229);
INSERT INTO public.events VALUES ('f23f529038916589', 28, 'evaluation', '{"id":26,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.079294139786165,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797738534.788738);
INSERT INTO public.events VALUES ('f23f529038916589', 29, 'status', '{"status":"finished","stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"pause_reason":null}', 1797738534.788738);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 1, 'created', '{"forked_from":null}', 1797738534.864293);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1797738535.025292);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 3, 'evaluation', '{"id":2,"status":"done","step":"lattice","kind":"blackbox","f":21.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1797738535.074285);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1797738535.139916);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 5, 'evaluation', '{"id":4,"status":"done","step":"lattice","kind":"blackbox","f":2.800414691299645,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":4}', 1797738535.180421);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 6, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":9.65040954425366,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1797738535.217779);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 7, 'evaluation', '{"id":6,"status":"done","step":"quadratic_model","kind":"blackbox","f":3.1551508256858254,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":6}', 1797738535.29615);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 12, 'evaluation', '{"id":11,"status":"done","step":"lattice","kind":"blackbox","f":1.0992145925294223,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":11}', 1797738535.499989);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 8, 'evaluation', '{"id":7,"status":"done","step":"lattice","kind":"blackbox","f":4.17463341785529,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797738535.335235);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 9, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":3.357551446832817,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797738535.365797);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 10, 'evaluation', '{"id":9,"status":"done","step":"lattice","kind":"blackbox","f":2.800414691299645,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797738535.403379);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 11, 'evaluation', '{"id":10,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.783318421299645,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1797738535.431244);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 13, 'evaluation', '{"id":12,"status":"done","step":"lattice","kind":"blackbox","f":0.16991272821878023,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":12}', 1797738535.611001);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 14, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.6045365263967077,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1797738535.644699);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 15, 'evaluation', '{"id":14,"status":"done","step":"lattice","kind":"blackbox","f":0.8936717003822042,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1797738535.686039);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 16, 'evaluation', '{"id":15,"status":"done","step":"nelder_mead","kind":"blackbox","f":2.668534723983682,"h":0.5357545208124516,"feasible":false,"error":null,"improved":false,"evaluations":15}', 1797738535.772028);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 17, 'evaluation', '{"id":16,"status":"done","step":"lattice","kind":"blackbox","f":0.3945619993931365,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797738535.860868);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 18, 'evaluation', '{"id":17,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.0211025982187802,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1797738535.919384);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 19, 'evaluation', '{"id":18,"status":"done","step":"lattice","kind":"blackbox","f":1.3651030630659524,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797738535.965693);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 20, 'evaluation', '{"id":19,"status":"done","step":"lattice","kind":"blackbox","f":0.16991272821878023,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797738536.009998);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 21, 'evaluation', '{"id":20,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.9973779255120402,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1797738536.074362);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 22, 'evaluation', '{"id":21,"status":"done","step":"lattice","kind":"blackbox","f":0.34180000170161007,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797738536.175359);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 23, 'evaluation', '{"id":22,"status":"done","step":"lattice","kind":"blackbox","f":0.34764821536021695,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1797738536.270711);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 24, 'evaluation', '{"id":23,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.5632676944236096,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797738536.37872);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 25, 'evaluation', '{"id":24,"status":"done","step":"lattice","kind":"blackbox","f":0.16991272821878023,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1797738536.505472);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 26, 'evaluation', '{"id":25,"status":"done","step":"lattice","kind":"blackbox","f":0.19906892444942237,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797738536.624276);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 27, 'evaluation', '{"id":26,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.2747468231110601,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1797738536.667007);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 28, 'evaluation', '{"id":27,"status":"done","step":"lattice","kind":"blackbox","f":1.3955292223203584,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1797738536.744838);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 29, 'evaluation', '{"id":28,"status":"done","step":"cutting_planes","kind":"blackbox","f":0.1699068305385802,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":28}', 1797738536.788693);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 30, 'evaluation', '{"id":29,"status":"done","step":"lattice","kind":"blackbox","f":1.3588466953883203,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":29}', 1797738536.820421);
INSERT INTO public.events VALUES ('a3341a933a1ab32a', 31, 'evaluation', '{"id":30,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.405491354489961,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1797738536.883452);
INSERT INTO public.events VALUES ('1501aba268756775', 1, 'created', '{"forked_from":null}', 1797738537.042193);
INSERT INTO public.events VALUES ('1501aba268756775', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1797738537.113827);
INSERT INTO public.events VALUES ('1501aba268756775', 3, 'evaluation', '{"id":2,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1797738537.145927);
INSERT INTO public.events VALUES ('1501aba268756775', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1797738537.181944);
INSERT INTO public.events VALUES ('1501aba268756775', 5, 'evaluation', '{"id":4,"status":"done","step":"poll","kind":"blackbox","f":18.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":4}', 1797738537.215947);
INSERT INTO public.events VALUES ('1501aba268756775', 6, 'evaluation', '{"id":5,"status":"done","step":"poll","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1797738537.246755);
INSERT INTO public.events VALUES ('1501aba268756775', 7, 'evaluation', '{"id":6,"status":"done","step":"poll","kind":"blackbox","f":7.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":6}', 1797738537.284297);
INSERT INTO public.events VALUES ('1501aba268756775', 8, 'evaluation', '{"id":7,"status":"done","step":"speculative","kind":"blackbox","f":17.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797738537.313245);
INSERT INTO public.events VALUES ('1501aba268756775', 9, 'evaluation', '{"id":8,"status":"done","step":"quadratic_model","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797738537.336465);
INSERT INTO public.events VALUES ('1501aba268756775', 10, 'evaluation', '{"id":9,"status":"done","step":"quadratic_model","kind":"blackbox","f":8.190000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797738537.358361);
INSERT INTO public.events VALUES ('1501aba268756775', 11, 'evaluation', '{"id":10,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1797738537.397186);
INSERT INTO public.events VALUES ('1501aba268756775', 12, 'evaluation', '{"id":11,"status":"done","step":"speculative","kind":"blackbox","f":25.189999999999998,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":11}', 1797738537.500745);
INSERT INTO public.events VALUES ('1501aba268756775', 14, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1797738537.650002);
INSERT INTO public.events VALUES ('1501aba268756775', 15, 'evaluation', '{"id":14,"status":"done","step":"nelder_mead","kind":"blackbox","f":8.989999999999998,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1797738537.685134);
INSERT INTO public.events VALUES ('1501aba268756775', 16, 'evaluation', '{"id":15,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1797738537.756551);
INSERT INTO public.events VALUES ('1501aba268756775', 23, 'evaluation', '{"id":22,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1797738538.065437);
INSERT INTO public.events VALUES ('1501aba268756775', 31, 'evaluation', '{"id":30,"status":"done","step":"poll","kind":"blackbox","f":19.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1797738538.387726);
INSERT INTO public.events VALUES ('1501aba268756775', 32, 'status', '{"status":"paused","stop_reason":null,"pause_reason":null}', 1797738538.443204);
INSERT INTO public.events VALUES ('1501aba268756775', 13, 'evaluation', '{"id":12,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1797738537.575508);
INSERT INTO public.events VALUES ('1501aba268756775', 17, 'evaluation', '{"id":16,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797738537.788544);
INSERT INTO public.events VALUES ('1501aba268756775', 18, 'evaluation', '{"id":17,"status":"done","step":"nelder_mead","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1797738537.832654);
INSERT INTO public.events VALUES ('1501aba268756775', 19, 'evaluation', '{"id":18,"status":"done","step":"nelder_mead","kind":"blackbox","f":7.989999999999999,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797738537.897736);
INSERT INTO public.events VALUES ('1501aba268756775', 20, 'evaluation', '{"id":19,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797738537.934099);
INSERT INTO public.events VALUES ('1501aba268756775', 21, 'evaluation', '{"id":20,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1797738537.986683);
INSERT INTO public.events VALUES ('1501aba268756775', 22, 'evaluation', '{"id":21,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.19,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797738538.015837);
INSERT INTO public.events VALUES ('1501aba268756775', 24, 'evaluation', '{"id":23,"status":"done","step":"poll","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797738538.119491);
INSERT INTO public.events VALUES ('1501aba268756775', 25, 'evaluation', '{"id":24,"status":"done","step":"poll","kind":"blackbox","f":31.79,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":24}', 1797738538.167253);
INSERT INTO public.events VALUES ('1501aba268756775', 26, 'evaluation', '{"id":25,"status":"done","step":"poll","kind":"blackbox","f":18.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797738538.216761);
INSERT INTO public.events VALUES ('1501aba268756775', 27, 'evaluation', '{"id":26,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1797738538.2507);
INSERT INTO public.events VALUES ('1501aba268756775', 28, 'evaluation', '{"id":27,"status":"done","step":"poll","kind":"blackbox","f":18.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1797738538.286109);
INSERT INTO public.events VALUES ('1501aba268756775', 29, 'evaluation', '{"id":28,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":28}', 1797738538.317127);
INSERT INTO public.events VALUES ('1501aba268756775', 30, 'evaluation', '{"id":29,"status":"done","step":"poll","kind":"blackbox","f":29.189999999999998,"h":4.0,"feasible":false,"error":null,"improved":false,"evaluations":29}', 1797738538.350258);


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('debbbf9fa09a1c22');


--
-- Data for Name: keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keys VALUES ('59256667104b', '6d7ea17e30348eb595a766e0101f0fcade1226a0e2f2b9f0335f0a461d286990', 'admin', 'operator', NULL, NULL, 1797738518.481819, NULL);
INSERT INTO public.keys VALUES ('b7132872dd36', '28bccac8b085e2185cc0e02b1767dcd78bc25472f18c4fa722b0b69c65659d5e', 'user', 'owner', NULL, NULL, 1797738523.050268, NULL);
INSERT INTO public.keys VALUES ('9fec4a4c80c4', 'fd6999c4b2cc3c90805d1cf989d41071ed91117377cb5a3a7d4a5a9084d104f8', 'user', 'former', NULL, NULL, 1797738528.219118, 1797738531.911399);
INSERT INTO public.keys VALUES ('d7ad222169230303', '56c626ebcad23fbeec7acb2f0dd5249f4159f73c8a89732c0a12180cbcf17185', 'worker', 'owner', 'a3341a933a1ab32a', 'b7132872dd36', 1797738538.456118, NULL);


--
-- Data for Name: receipts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.runs VALUES (1, 'f23f529038916589', 'bowl', 'owner', NULL, '{"type":"client"}', 'finished', '{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."}', NULL, 29, 1, 53, 53, 29, NULL, NULL, 0, 1.6991429328918457, 1797738533.082746, 1797738534.781894, 1797738534.761906);
INSERT INTO public.runs VALUES (2, 'a3341a933a1ab32a', 'bowl', 'owner', NULL, '{"type":"client"}', 'running', NULL, NULL, 61, 0, 92, 92, 31, NULL, NULL, 0, 2.146570920944214, 1797738534.864121, 1797738537.010697, 1797738536.871265);
INSERT INTO public.runs VALUES (3, '1501aba268756775', 'bowl', 'owner', NULL, '{"type":"client"}', 'paused', NULL, NULL, 61, 0, 92, 92, 32, NULL, NULL, 0, 1.3989109992980957, 1797738537.042049, 1797738538.440965, 1797738538.394772);


--
-- Data for Name: states; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.states VALUES ('f23f529038916589', '[]', '{"best_feasible":{"id":20,"x":[1.16561763,-0.67872442,3],"variables":{"a":1.16561763,"b":-0.67872442,"n":3},"outputs":[1.0393342013668168,-0.4868932100000001],"f":1.0393342013668168,"h":0.0},"best_infeasible":{"id":5,"x":[-1.48975283,-0.46711625,2],"variables":{"a":-1.48975283,"b":-0.46711625,"n":2},"outputs":[8.01560460249301,1.9568690800000001],"f":8.01560460249301,"h":3.829336596260047},"counts":{"evaluations":25,"failed":1,"pending":0,"cache_hits":0,"iterations":6,"blocks":25,"surrogate_evaluations":0},"max_bb_eval":25,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,5.0,5.0],"mesh_size":[1.0,1.0,1.0],"h_max":3.829336596260047,"search_errors":0,"mesh_index":[2,2,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}},"random":{"state":"246500694518996630626619730264025005083","inc":"194290289479364712180083596243593368443","has_uint32":"0","uinteger":"3485251335"},"ledger":{"history_length":26,"last_id":26,"pending":[],"abandoned":[],"cache_hits":0,"blocks":25},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":0,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"},"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAA"}},"barrier":{"h_max":3.829336596260047,"uses_filter":false,"feasible":19,"front":[4],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[3],"order":"C","data":"WLPO+L44xj+YmarF8Y23vwAAAAAAAAAA"},"iteration":6,"succeeded_at":5,"last_winner":19,"evaluations":25,"failed_polls":0,"polled_finest":false,"search_errors":0,"trail":[[0.0,0.0,2.59],[0.0,0.0,1.659417164918004],[0.0,0.0,1.3531574049237316],[0.0,0.0,1.2081486879207743],[0.0,0.0,1.0393342013668168],[0.0,0.0,1.0393342013668168]],"first_objective":2.59,"waits":[]},"poll":{"rounds":[{"number":1,"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAA"},"fans":[{"center":19,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"},"vector":{"type":"<f8","shape":[3],"order":"C","data":"2lSUiH7Y67+l8E81DDjTv/cyY0iJANk/"},"signs":{"type":"<f8","shape":[3],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPA/"}}},{"center":4,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"},"vector":{"type":"<f8","shape":[3],"order":"C","data":"E5gP2oxXzT9urdAuxRfBP/3eXhx22u6/"},"signs":{"type":"<f8","shape":[3],"order":"C","data":"AAAAAAAA8D8AAAAAAADwvwAAAAAAAPA/"}}}],"queue":{"type":"<i8","shape":[7,2],"order":"C","data":"AAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAUAAAAAAAAAAAAAAAAAAAADAAAAAAAAAA=="},"out":0,"success":0,"screening":null}],"drawn":1},"schedule":{"accounts":{"quasi_newton":{"rate":0.0,"credit":0.0,"gain":0.0,"cost":0.0,"turns":0},"speculative":{"rate":0.0,"credit":0.06702775329687752,"gain":0.0,"cost":0.0,"turns":0},"quadratic_model":{"rate":0.1286834023479309,"credit":0.6036248488337064,"gain":0.3518017770969363,"cost":7.740679394091388,"turns":4},"nelder_mead":{"rate":0.0,"credit":-0.6648612335156127,"gain":0.0,"cost":0.41812033521917696,"turns":0},"lattice":{"rate":0.317329326,"credit":0.9731961981266352,"gain":0.33360084601192525,"cost":3.5793015503202237,"turns":0},"cutting_planes":{"rate":1.3143686743207093e-06,"credit":-0.6647592230140398,"gain":4.3016756194271185e-06,"cost":0.6983372960937497,"turns":0},"coordinate":{"rate":0.0,"credit":-0.6648612335156123,"gain":0.0,"cost":0.7737809374999999,"turns":1},"separable":{"rate":0.0,"credit":1.0154941233036607,"gain":0.0,"cost":0.0,"turns":0},"poll":{"rate":0.0,"credit":-0.6648612335156122,"gain":0.0,"cost":0.95,"turns":1}},"recent_gain":0.3138689144917931},"searches":{"quasi_newton":{"version":1,"state":{"round":null,"turns":{"own_yield":"inf","others_yield":"inf","watched_from":0,"watched_row":-1,"looks":0,"most_looks":4},"secants":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"changes":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""}},"rounds":0,"failures":0,"least_difference":0.0,"previous":-1,"gradient":{"type":"<f8","shape":[0],"order":"C","data":""},"multipliers":{"type":"<f8","shape":[0],"order":"C","data":""}}},"speculative":{"version":1,"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}}},"quadratic_model":{"version":1,"state":{"center":19,"followed":18,"radius":0.04984101634113598,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"LOAVDoSd8D+Y3pSyHgpkv1STh46Do5C/eoASt/LQ7j8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"r1keoftrBEBiTm1SuccFwDlObVK5xwXAs7CbDMTPGUCvndQskw3kvWCNSvX6X+K9YI1K9fpf4r3fjUSSvSPYPQ=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAMA5dT0="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":true,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[5,0,6,7],"move":2,"reflected":8,"shrunk":0,"tried":1,"ended_at":-1}},"lattice":{"version":1,"state":{"reach":10.0,"misses":5}},"cutting_planes":{"version":1,"state":{"center":13,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"last_gain":0.0,"rows":[],"slopes":{"type":"<f8","shape":[0,2],"order":"C","data":""},"probed":13,"sent":1,"slope":{"type":"<f8","shape":[2],"order":"C","data":"RDsv+Cy2478AAAAAAAAAAA=="},"ended_at":-1}},"coordinate":{"version":1,"state":{"turn":1}},"separable":{"version":1,"state":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""},"turn":0,"visits":[],"merge":{"values":{"type":"<f8","shape":[0],"order":"C","data":""},"incumbent":-1,"is_out":false}}}},"front":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.6991429328918457,"gained_at":19,"gained_rank":[0.0,0.0,1.0393342013668168],"uncounted_in_a_row":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"user_points":{"iteration":-1,"points":[]}}}');
INSERT INTO public.states VALUES ('a3341a933a1ab32a', '[]', '{"best_feasible":{"id":28,"x":[1.00512099,-0.7829532,2,0.6],"variables":{"a":1.00512099,"b":-0.7829532,"n":2,"skin":0.6},"outputs":[0.1699068305385802,-0.22216778999999998],"f":0.1699068305385802,"h":0.0},"best_infeasible":{"id":15,"x":[2.05959604,-2.79154858,2,0.25],"variables":{"a":2.05959604,"b":-2.79154858,"n":2,"skin":0.25},"outputs":[2.668534723983682,0.73195254],"f":2.668534723983682,"h":0.5357545208124516},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":0,"iterations":5,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,5.0,5.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":0.5357545208124516,"search_errors":0,"mesh_index":[2,2,2,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}},"random":{"state":"259426162899878922465125931116583830156","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"2412428255"},"ledger":{"history_length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"wBnjYMLK8T9l01tN6L/pvwAAAAAAAABAzczMzMzM3D8="},"step":"lattice","kind":"blackbox","h_max":0.5357545208124516,"block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"zqZlnG1L9D+xBntVX2TpvwAAAAAAAABAzczMzMzM5D8="},"step":"lattice","kind":"blackbox","h_max":0.5357545208124516,"block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"HJ77/g+I8z/DyP3UmTfovwAAAAAAAABAMzMzMzMz4z8="},"step":"quadratic_model","kind":"blackbox","h_max":0.5357545208124516,"block":33}],"abandoned":[],"cache_hits":0,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":0.5357545208124516,"uses_filter":false,"feasible":27,"front":[14],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[4],"order":"C","data":"AADkiLX45D4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA="},"iteration":5,"succeeded_at":4,"last_winner":27,"evaluations":29,"failed_polls":0,"polled_finest":false,"search_errors":0,"trail":[[0.0,0.0,2.800414691299645],[0.0,0.0,1.0992145925294223],[0.0,0.0,0.16991272821878023],[0.0,0.0,0.16991272821878023],[0.0,0.0,0.16991272821878023]],"first_objective":9.59,"waits":[{"row":30,"step":"lattice","tag":[]},{"row":31,"step":"lattice","tag":[]},{"row":32,"step":"quadratic_model","tag":[27.0,0.2196927937182963,0.9859814966917815,1.0,0.0,0.08688795778358446,-0.46393115999905044]}]},"poll":{"rounds":[],"drawn":0},"schedule":{"accounts":{"quasi_newton":{"rate":0.0,"credit":0.0,"gain":0.0,"cost":0.0,"turns":0},"speculative":{"rate":0.0,"credit":0.06475691939340496,"gain":0.0,"cost":0.0,"turns":0},"quadratic_model":{"rate":0.14706276351237754,"credit":-0.46075014550314664,"gain":0.43420412774859163,"cost":5.403218884205365,"turns":2},"nelder_mead":{"rate":0.0,"credit":-0.6762154030329747,"gain":0.0,"cost":0.5281398218189223,"turns":0},"lattice":{"rate":0.1557334220925704,"credit":0.2827763957447875,"gain":2.982019097759572,"cost":10.164819267451355,"turns":3},"cutting_planes":{"rate":3.4119112592815886e-07,"credit":-0.676202057322969,"gain":5.416445878161635e-06,"cost":0.9184027777777779,"turns":0},"coordinate":{"rate":0.0,"credit":0.32378459696702494,"gain":0.0,"cost":0.0,"turns":0},"separable":{"rate":0.0,"credit":0.818065096786851,"gain":0.0,"cost":0.0,"turns":0},"poll":{"rate":0.0,"credit":0.32378459696702494,"gain":0.0,"cost":0.0,"turns":0}},"recent_gain":1.2103894356993006},"searches":{"quasi_newton":{"version":1,"state":{"round":null,"turns":{"own_yield":"inf","others_yield":"inf","watched_from":0,"watched_row":-1,"looks":0,"most_looks":4},"secants":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"changes":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""}},"rounds":0,"failures":0,"least_difference":0.0,"previous":-1,"gradient":{"type":"<f8","shape":[0],"order":"C","data":""},"multipliers":{"type":"<f8","shape":[0],"order":"C","data":""}}},"speculative":{"version":1,"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}}},"quadratic_model":{"version":1,"state":{"center":27,"followed":27,"radius":0.2196927937182963,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"UqLGDC0G8D/jtWT2PfObP/IaoD9OhZw/YTsVlOL57z8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"yzDMGkeCCECz4QHaxkb9P7XhAdrGRv0/aKkriyp3EUAmmjqEzCOgvRVcsB1nKMG9FVywHWcowb2Ls+kdJnSBPQ=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"RNzK9O/P1T8="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"CtejcL1TcT0="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":true,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[11,12,13,10,9],"move":3,"reflected":14,"shrunk":0,"tried":1,"ended_at":-1}},"lattice":{"version":1,"state":{"reach":0.3,"misses":10}},"cutting_planes":{"version":1,"state":{"center":11,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"last_gain":0.0,"rows":[],"slopes":{"type":"<f8","shape":[0,2],"order":"C","data":""},"probed":11,"sent":1,"slope":{"type":"<f8","shape":[2],"order":"C","data":"HxLELmHf4r8AAAAAAAAAAA=="},"ended_at":-1}},"coordinate":{"version":1,"state":{"turn":0}},"separable":{"version":1,"state":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""},"turn":0,"visits":[],"merge":{"values":{"type":"<f8","shape":[0],"order":"C","data":""},"incumbent":-1,"is_out":false}}}},"front":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":2.146570920944214,"gained_at":28,"gained_rank":[0.0,0.0,0.1699068305385802],"uncounted_in_a_row":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":{"iteration":-1,"points":[]}}}');
INSERT INTO public.states VALUES ('1501aba268756775', '[]', '{"best_feasible":{"id":10,"x":[1.0,2.0,3,0.8],"variables":{"a":1.0,"b":2.0,"n":3,"skin":0.8},"outputs":[3.79,-3.0],"f":3.79,"h":0.0},"best_infeasible":{"id":11,"x":[-3.0,2.0,0,1.0],"variables":{"a":-3.0,"b":2.0,"n":0,"skin":1.0},"outputs":[25.189999999999998,1.0],"f":25.189999999999998,"h":1.0},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":1,"iterations":2,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,1.0,2.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":"inf","search_errors":0,"mesh_index":[2,0,1,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}},"random":{"state":"109061272628499115208492885183907162055","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"2216497697"},"ledger":{"history_length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAEMAAAAAAAADwPwAAAAAAAABAzczMzMzM8D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAAEAAAAAAAAAIQAAAAAAAABRAzczMzMzM7D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/ZmZmZmZm1j8="},"step":"poll","kind":"blackbox","h_max":"inf","block":33}],"abandoned":[],"cache_hits":1,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":"inf","uses_filter":false,"feasible":9,"front":[10],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="},"iteration":2,"succeeded_at":1,"last_winner":9,"evaluations":30,"failed_polls":0,"polled_finest":false,"search_errors":0,"trail":[[0.0,0.0,7.1899999999999995],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79]],"first_objective":9.59,"waits":[{"row":30,"step":"poll","tag":[2]},{"row":31,"step":"poll","tag":[2]},{"row":32,"step":"poll","tag":[3]}]},"poll":{"rounds":[{"number":2,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"yTIt20jl6D+FkTMRvDzfP0twT6GqM9k/PwAhQG97oz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8D8="}}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"qd/JVRaAyr9eom+bPpvjv3nCwNV2Wug/EmgmVJ7YqT8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPA/AAAAAAAA8D8="}}}],"queue":{"type":"<i8","shape":[0,2],"order":"C","data":""},"out":2,"success":0,"screening":null},{"number":3,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"QtLZMY5syL/eDvwOLr54P34reUYiLMq/DpisifC47j8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPC/AAAAAAAA8L8="}}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"wmGaorDq7r/+bLUWKOK2v+83hTyqo8u/EkG7YRD5uz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8L8="}}}],"queue":{"type":"<i8","shape":[9,2],"order":"C","data":"AAAAAAAAAAADAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAAAAAAAAAAABwAAAAAAAAAAAAAAAAAAAAYAAAAAAAAA"},"out":1,"success":0,"screening":null}],"drawn":3},"schedule":{"accounts":{"speculative":{"rate":0.0,"credit":0.0,"gain":0.0,"cost":0.7869850230546759,"turns":1},"quadratic_model":{"rate":0.17798765833976335,"credit":0.0,"gain":0.0,"cost":2.2728809666061154,"turns":2},"nelder_mead":{"rate":0.023297287810197957,"credit":0.0,"gain":1.3910008566978231,"cost":6.3274238605730755,"turns":10},"poll":{"rate":0.04154418722822409,"credit":0.0,"gain":0.8281825953567024,"cost":7.918350036383999,"turns":11}},"recent_gain":0.8194961517480593},"searches":{"speculative":{"version":1,"state":{"iteration":2,"tried":1,"winner":9,"step":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="}}},"quadratic_model":{"version":1,"state":{"center":9,"followed":9,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"hessians":{"type":"<f8","shape":[0],"order":"C","data":""},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":false,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[],"move":0,"reflected":20,"shrunk":0,"tried":11,"ended_at":2}}},"front":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.3989109992980957,"gained_at":10,"gained_rank":[0.0,0.0,3.79],"uncounted_in_a_row":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":{"iteration":-1,"points":[]}}}');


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


