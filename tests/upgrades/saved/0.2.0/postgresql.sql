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

INSERT INTO public.asks VALUES ('b1eb33ed080da133', '9c2c5ba634354417cc0b9bf457c31307', 2, 'answered', 1, '[2]', NULL, 86400, 1798141785.93159, 1798228185.941206, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', 'd5b2d1f2652e43a60a93b529fb13b743', 5, 'answered', 2, '[3,4]', NULL, 86400, 1798141785.981136, 1798228185.993186, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '9cfc090591c110bcd5a1433297d9f1bd', 9, 'answered', 1, '[5]', NULL, 86400, 1798141786.058364, 1798228186.067256, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '5fecb19059a4526ecacba62e8714b4f831f9ec91169d7f390214696385fd4259', 11, 'answered', 1, '[6]', NULL, 86400, 1798141786.076318, 1798228186.088035, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '1e6ef685d506165e7be04d046696b9fb072aa31efec1a8585298d2f446024310', 13, 'answered', 1, '[7]', NULL, 86400, 1798141786.097209, 1798228186.10659, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '1d3a9704c3a2336f23fa3bef16d20601b164d9f73700e1ba0585b7ba8f5c57a6', 15, 'answered', 1, '[8]', NULL, 86400, 1798141786.11569, 1798228186.125772, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '2ca4f4f8fdd89be7a1f10a29b78c3608a8dba2f189479bb308d4599a8c91e998', 17, 'answered', 1, '[9]', NULL, 86400, 1798141786.133874, 1798228186.161085, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '606c89f0cfb92d397575cd63a39fe3051ae7fb476f5aca05c6fd19364eb3edec', 19, 'answered', 1, '[10]', NULL, 86400, 1798141786.169476, 1798228186.178975, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '1c2dbcf0e9cb022f88eeb4afd0d07a76a5b8f05bc6da6ba45d451026caa4c93a', 21, 'answered', 1, '[11]', NULL, 86400, 1798141786.18708, 1798228186.219872, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '7a0fb9e066271106d7c9da523553e84208c061a2da13516309e2fa4ed259c40b', 23, 'answered', 1, '[12]', NULL, 86400, 1798141786.228281, 1798228186.245494, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '9741b8c81c374ab606dd41a72a6e5efd370b62463c344ccd578b46093a903960', 25, 'answered', 1, '[13]', NULL, 86400, 1798141786.25367, 1798228186.26226, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '3f6a9434b8eff3cc3569071cd6b7d49697d83b7b0f5f985ccdfd01eca14bd541', 27, 'answered', 1, '[14]', NULL, 86400, 1798141786.270085, 1798228186.2784, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '58bd899e1b6d15ce6eaea38a491741c07c3fe7ee5d2af777e549fbc2192b8baa', 29, 'answered', 1, '[15]', NULL, 86400, 1798141786.285817, 1798228186.292023, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', 'b02333cccbb26103a1ea5e577092df2f7cd6d44fe09841d7e1ee92cff27f0391', 31, 'answered', 1, '[16]', NULL, 86400, 1798141786.298936, 1798228186.307543, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '80fe2b077019e3a906b6b7fb4029eedd3c025e3888e24763b6a9f38e854f6f14', 33, 'answered', 1, '[17]', NULL, 86400, 1798141786.315457, 1798228186.322367, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', 'ab0b3a15f497ff50b8309baf3e03a78a2ba1b0993a36aedf9d5e9a676550b5b8', 35, 'answered', 1, '[18]', NULL, 86400, 1798141786.331624, 1798228186.363133, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', 'd983218f1edd94163afef26a1ba66e96aa71253025733ec40610afc003087235', 37, 'answered', 1, '[19]', NULL, 86400, 1798141786.371304, 1798228186.381665, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', 'fcda4a565e379684c919393ba5f5e72e117ad9700575152dd8bce2759f3289ab', 39, 'answered', 1, '[20]', NULL, 86400, 1798141786.391699, 1798228186.400273, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '0dc1479f7904afbc574a30a3ca23f79b0cbf4a78f1bf53d86cbc51d5685289a1', 41, 'answered', 1, '[21]', NULL, 86400, 1798141786.408935, 1798228186.440407, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '36a85fcc42c608b9e74656c3fddbefe5c3170cacc0e9e6c097734cd2494e4710', 43, 'answered', 1, '[22]', NULL, 86400, 1798141786.44871, 1798228186.458023, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '05654b88f03624ee5f6d0c16f0e593fe42254df712740e1a1b1432548dd2ea53', 45, 'answered', 1, '[23]', NULL, 86400, 1798141786.466166, 1798228186.475476, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', 'ef64ed559d38ca63530e2f60302dc26b9635ab656018a6dc9b3e6880f5b6b95c', 47, 'answered', 1, '[24]', NULL, 86400, 1798141786.483548, 1798228186.509919, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', 'a3d8eedb5abb919f0fea1b6d1dbb88c88da645edac7462f13929751dad83d64c', 49, 'answered', 1, '[25]', NULL, 86400, 1798141786.518927, 1798228186.547173, NULL);
INSERT INTO public.asks VALUES ('b1eb33ed080da133', '292df6698905c4aca0783b4d5ad7b63261b8f565f9c736a8d4054ebdc7d75726', 51, 'answered', 1, '[26]', NULL, 86400, 1798141786.554449, 1798228186.564927, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '6316810776080f041246709bb0684329', 1, 'answered', 1, '[1]', NULL, 86400, 1798141786.622229, 1798228186.626718, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'c22385b8f699d0f11773165a0a3afd33', 4, 'answered', 1, '[2]', NULL, 86400, 1798141786.644817, 1798228186.650211, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '5a86d64510ac3fa4537de86016b79bc5', 7, 'answered', 1, '[3]', NULL, 86400, 1798141786.668036, 1798228186.679641, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'fd08ef11ed0e71b65ff1e3dffa239f3d', 10, 'answered', 1, '[4]', NULL, 86400, 1798141786.698779, 1798228186.70782, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '8e5e3984b4c067dfd11b88f03ddd371a', 13, 'answered', 1, '[5]', NULL, 86400, 1798141786.722666, 1798228186.732707, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'c0dad5b7cf9ae9c939513dc4a7a714d5', 16, 'answered', 1, '[6]', NULL, 86400, 1798141786.753412, 1798228186.764001, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'cd57dcfbe49a2869837726db35d35d35', 19, 'answered', 1, '[7]', NULL, 86400, 1798141786.777587, 1798228186.788474, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '63bd6e23dd61cc5798f56362eae60db2', 22, 'answered', 1, '[8]', NULL, 86400, 1798141786.809082, 1798228186.825368, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'bd7bf13c5980223ce6fc0c0241b40233', 25, 'answered', 1, '[9]', NULL, 86400, 1798141786.843271, 1798228186.852423, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '8b4e9c12db9f894d796beab73be67382', 28, 'answered', 1, '[10]', NULL, 86400, 1798141786.871856, 1798228186.898481, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '18eab17da66b8e04e91df2552b64cb4d', 31, 'answered', 1, '[11]', NULL, 86400, 1798141786.918085, 1798228186.930286, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '2cadb7983533cb3c89b288eb0465cf82', 34, 'answered', 1, '[12]', NULL, 86400, 1798141786.952165, 1798228186.959154, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'b27f4bd9ebe57e7bcffe18463866aa2a', 37, 'answered', 1, '[13]', NULL, 86400, 1798141786.972692, 1798228186.99927, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '4991c6cb06d6a44f1117a1b1c06b5827', 40, 'answered', 1, '[14]', NULL, 86400, 1798141787.018963, 1798228187.040473, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'a5240b58bc7d8f9cf1144e2ef000d23c', 43, 'answered', 1, '[15]', NULL, 86400, 1798141787.059848, 1798228187.076828, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '9d5f21c472d0c524788061463999cd98', 46, 'answered', 1, '[16]', NULL, 86400, 1798141787.090877, 1798228187.118912, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '821e81907293fa7e3dbc61d417bdc2f5', 49, 'answered', 1, '[17]', NULL, 86400, 1798141787.143055, 1798228187.151162, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '9a4652e08601acf69439743b208a9ab5', 52, 'answered', 1, '[18]', NULL, 86400, 1798141787.167772, 1798228187.191096, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '86dbd09d3a8cfef91b48914bffd848c0', 55, 'answered', 1, '[19]', NULL, 86400, 1798141787.21307, 1798228187.219995, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'c333c7a6d4edac9f225f94040506a205', 58, 'answered', 1, '[20]', NULL, 86400, 1798141787.242253, 1798228187.247611, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '7e0cb2e0efcecc92f3093f20d867051e', 61, 'answered', 1, '[21]', NULL, 86400, 1798141787.266736, 1798228187.293258, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '52236ac2800478ddb6bd5d280317e617', 64, 'answered', 1, '[22]', NULL, 86400, 1798141787.31285, 1798228187.319525, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '55c0b0809cc0f8b500a75c6c54021e9d', 67, 'answered', 1, '[23]', NULL, 86400, 1798141787.339566, 1798228187.359664, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '5c38bbddae7cd8bdfe8f39847a2e9309', 70, 'answered', 1, '[24]', NULL, 86400, 1798141787.378066, 1798228187.399632, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '974aae4ce6554520117d9c0991682ee7', 73, 'answered', 1, '[25]', NULL, 86400, 1798141787.417657, 1798228187.423703, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '16503f6276d8ad50ffa0e4ed857b5b87', 76, 'answered', 1, '[26]', NULL, 86400, 1798141787.438671, 1798228187.44786, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '391d096f353e769e1dc6fec46a3bd409', 82, 'answered', 1, '[28]', NULL, 86400, 1798141787.502136, 1798228187.50877, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'd016ae5a8a2f72c5ff23aefb12ef8412', 79, 'answered', 1, '[27]', NULL, 86400, 1798141787.466337, 1798228187.480934, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'c78c587ff47a18b4b248301a649d1545', 85, 'answered', 1, '[29]', NULL, 86400, 1798141787.528109, 1798228187.546174, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', 'fe6f565ce8e25eafa62c97b9a48fd16d', 88, 'answered', 1, '[30]', NULL, 86400, 1798141787.580677, 1798228187.587416, NULL);
INSERT INTO public.asks VALUES ('0da2f84e44ee542d', '35cadd7a8514179ac899728a1b26bde8', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1798141787.617932, 1798228187.665805, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '0128d80978cc2fd7c884df9f758e4bc1', 1, 'answered', 1, '[1]', NULL, 86400, 1798141787.72771, 1798228187.737055, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'f0cff2a93c32f2c1b920da0d4d12cfb0', 4, 'answered', 1, '[2]', NULL, 86400, 1798141787.756451, 1798228187.764781, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'aac973b63d1feda9abbdc7117312835c', 7, 'answered', 1, '[3]', NULL, 86400, 1798141787.78307, 1798228187.79006, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'd5fd9926992a793c85a335c73836e950', 10, 'answered', 1, '[4]', NULL, 86400, 1798141787.808163, 1798228187.815675, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'cafe5ec07e4c13ab25194fdd24bec537', 13, 'answered', 1, '[5]', NULL, 86400, 1798141787.845804, 1798228187.852295, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'd25119d329eb015d920e441a01a7f133', 16, 'answered', 1, '[6]', NULL, 86400, 1798141787.867753, 1798228187.87172, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '2e2e6250d72436f6fa9ced1fe98af4d9', 19, 'answered', 1, '[7]', NULL, 86400, 1798141787.886468, 1798228187.895457, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '8a4eec0d8c6639d7752292c41309caad', 22, 'answered', 1, '[8]', NULL, 86400, 1798141787.919319, 1798228187.924638, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '8274c0d3f5a3db6014b1e8f945541ee1', 25, 'answered', 1, '[9]', NULL, 86400, 1798141787.939895, 1798228187.944206, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'a98ff003323d3f3e6a533db9ebd9d98a', 28, 'answered', 1, '[10]', NULL, 86400, 1798141787.963317, 1798228187.978376, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'dd1a92b12461393718ee9745e53a417f', 31, 'answered', 1, '[11]', NULL, 86400, 1798141788.000733, 1798228188.005555, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'ac9bed8e62ea4a3863ba6e009d4c6179', 34, 'answered', 1, '[12]', NULL, 86400, 1798141788.021004, 1798228188.02619, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'cc55a1ce2e19267aa0d1777d51592932', 37, 'answered', 1, '[13]', NULL, 86400, 1798141788.044646, 1798228188.05033, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'cc1962a2479f36e381ca279fbe48a8a3', 40, 'answered', 1, '[14]', NULL, 86400, 1798141788.066928, 1798228188.070492, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '3a56fa7db8e921ecf2004c622fb60335', 43, 'answered', 1, '[15]', NULL, 86400, 1798141788.089149, 1798228188.093232, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '0d81ae62509e3fc007a88ef8f702eecd', 46, 'answered', 1, '[16]', NULL, 86400, 1798141788.10906, 1798228188.112745, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '4fd222b4027410f1d69f6adccbad512f', 49, 'answered', 1, '[17]', NULL, 86400, 1798141788.132386, 1798228188.137589, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '295cd17d74091c89895fd101d928125b', 52, 'answered', 1, '[18]', NULL, 86400, 1798141788.15292, 1798228188.160411, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '3325ac5863cfe0f0ea49940ed5a5f6f1', 55, 'answered', 1, '[19]', NULL, 86400, 1798141788.175492, 1798228188.185439, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '629626e25e94937af602b275eae22816', 58, 'answered', 1, '[20]', NULL, 86400, 1798141788.205502, 1798228188.211464, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '2948f4e434d8c1fe9fd108aeb95b1d59', 61, 'answered', 1, '[21]', NULL, 86400, 1798141788.233044, 1798228188.237843, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'eedac56327d5b6c0e5adc6bc58da7f53', 64, 'answered', 1, '[22]', NULL, 86400, 1798141788.254877, 1798228188.264735, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '32264dd5fd06225a5ce22195d79b0bea', 67, 'answered', 1, '[23]', NULL, 86400, 1798141788.281538, 1798228188.289684, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '3190bc004ff37ceb4992ee1cc415ac6e', 70, 'answered', 1, '[24]', NULL, 86400, 1798141788.308207, 1798228188.313498, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '70b455faf089fb3964482a9e4e2786c6', 73, 'answered', 1, '[25]', NULL, 86400, 1798141788.334905, 1798228188.343927, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'fae1dc0dc557fbb394e00d0a787ab88c', 76, 'answered', 1, '[26]', NULL, 86400, 1798141788.365485, 1798228188.372919, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'd162037e46daec4d2fb0cbf2aac79572', 79, 'answered', 1, '[27]', NULL, 86400, 1798141788.384271, 1798228188.39214, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', 'e8e30ba632d79d25fb15923f4deb09c3', 82, 'answered', 1, '[28]', NULL, 86400, 1798141788.408033, 1798228188.412203, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '665c01a68c9427028608d930d1427d1b', 85, 'answered', 1, '[29]', NULL, 86400, 1798141788.429449, 1798228188.434779, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '31a0bd857e9c888d7fc834400dc8321a', 88, 'answered', 1, '[30]', NULL, 86400, 1798141788.464138, 1798228188.468693, NULL);
INSERT INTO public.asks VALUES ('c427523338440194', '2666d0686bea9edfc1c1374b7e441522', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1798141788.487709, 1798228188.49409, NULL);


--
-- Data for Name: assignments; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: blackboxes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.documents VALUES ('b1eb33ed080da133', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}}');
INSERT INTO public.documents VALUES ('0da2f84e44ee542d', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}}');
INSERT INTO public.documents VALUES ('c427523338440194', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}}');


--
-- Data for Name: evaluations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 1, 'done', 1, '[0.5,0.25,1.0]', 'import', 'blackbox', NULL, NULL, NULL, NULL, NULL, NULL, 0, '[2.59,-0.75]', 2.59, 0, true, false, false, NULL, NULL, NULL, NULL, NULL, 1798141785.898956, 1798141785.898956, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 2, 'done', 3, '[3.0,2.0,4.0]', 'start', 'blackbox', 1, 'Infinity', 2, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141785.936985, 1798141785.954804, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 3, 'failed', 6, '[0.41255522,0.25,0.0]', 'lattice', 'blackbox', 2, 'Infinity', 5, NULL, 86400, NULL, 0, NULL, NULL, NULL, NULL, true, false, 'maillage dégénéré', NULL, NULL, NULL, NULL, 1798141785.984027, 1798141786.006773, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 4, 'done', 7, '[1.5,0.25,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 5, NULL, 86400, NULL, 0, '[Infinity,1e+20]', 'Infinity', 1e+40, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798141785.984027, 1798141786.006773, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 5, 'done', 10, '[-0.0213879,-0.09081908,2.0]', 'lattice', 'blackbox', 4, 'Infinity', 9, NULL, 86400, NULL, 0, '[2.35524690226641,0.11220698]', 2.35524690226641, 0.0125904063607204, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.061138, 1798141786.076318, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 6, 'done', 12, '[0.00624163,0.04269241,2.0]', 'lattice', 'blackbox', 5, 0.0125904063607204, 11, NULL, 86400, NULL, 0, '[2.4165031299450566,-0.04893404]', 2.4165031299450566, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.08071, 1798141786.097209, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 7, 'done', 14, '[-0.91322876,0.43585167,2.0]', 'quadratic_model', 'blackbox', 6, 0.0125904063607204, 13, NULL, 86400, NULL, 0, '[6.034233214091137,0.47737708999999995]', 6.034233214091137, 0.22788888605686805, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.100859, 1798141786.11569, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 8, 'done', 16, '[0.53730225,-0.44811718,5.0]', 'lattice', 'blackbox', 7, 0.0125904063607204, 15, NULL, 86400, NULL, 0, '[9.833590677855062,-0.08918506999999998]', 9.833590677855062, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.119311, 1798141786.133874, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 9, 'done', 18, '[0.00624163,0.07267573,1.0]', 'kriging', 'blackbox', 8, 0.0125904063607204, 17, NULL, 86400, NULL, 0, '[3.4464864499450565,-0.07891735999999999]', 3.4464864499450565, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.137295, 1798141786.169476, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 10, 'done', 20, '[0.60501351,-0.13614802,3.0]', 'lattice', 'blackbox', 9, 0.0125904063607204, 19, NULL, 86400, NULL, 0, '[2.04685820128252,-0.46886549]', 2.04685820128252, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.173047, 1798141786.18708, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 11, 'done', 22, '[2.85867356,-1.39014317,2.0]', 'kriging', 'blackbox', 10, 0.0125904063607204, 21, NULL, 86400, NULL, 0, '[3.119606436643074,-1.4685303900000002]', 3.119606436643074, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.189985, 1798141786.228281, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 12, 'done', 24, '[0.60501351,-0.13614802,8.0]', 'poll', 'blackbox', 11, 0.0125904063607204, 23, NULL, 86400, NULL, 0, '[37.04685820128252,-0.46886549]', 37.04685820128252, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.231374, 1798141786.25367, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 13, 'done', 26, '[0.79831419,-0.50819077,4.0]', 'lattice', 'blackbox', 12, 0.0125904063607204, 25, NULL, 86400, NULL, 0, '[4.443497881955356,-0.29012342]', 4.443497881955356, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.256787, 1798141786.270085, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 14, 'done', 28, '[0.90004557,-0.40050014,6.0]', 'lattice', 'blackbox', 13, 0.0125904063607204, 27, NULL, 86400, NULL, 0, '[16.459463406076626,-0.49954542999999996]', 16.459463406076626, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.272984, 1798141786.285817, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 15, 'done', 30, '[1.60501351,-0.13614802,3.0]', 'quadratic_model', 'blackbox', 14, 0.0125904063607204, 29, NULL, 86400, NULL, 0, '[1.65688522128252,-1.46886549]', 1.65688522128252, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.288023, 1798141786.298936, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 16, 'done', 32, '[1.34673833,-0.6985445,4.0]', 'lattice', 'blackbox', 15, 0.0125904063607204, 31, NULL, 86400, NULL, 0, '[4.0036399714911886,-0.64819383]', 4.0036399714911886, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.301913, 1798141786.315457, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 17, 'done', 34, '[1.60501351,0.86385198,3.0]', 'quadratic_model', 'blackbox', 16, 0.0125904063607204, 33, NULL, 86400, NULL, 0, '[2.6568852212825202,-2.4688654899999998]', 2.6568852212825202, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.318143, 1798141786.331624, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 18, 'done', 36, '[2.84639924,-0.04916508,2.0]', 'kriging', 'blackbox', 17, 0.0125904063607204, 35, NULL, 86400, NULL, 0, '[3.042185529472578,-2.7972341600000004]', 3.042185529472578, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.334705, 1798141786.371304, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 19, 'done', 38, '[1.66126671,-0.57828537,5.0]', 'lattice', 'blackbox', 18, 0.0125904063607204, 37, NULL, 86400, NULL, 0, '[9.252228265754225,-1.08298134]', 9.252228265754225, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.374259, 1798141786.391699, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 20, 'done', 40, '[1.96833694,-1.0678111,3.0]', 'quadratic_model', 'blackbox', 19, 0.0125904063607204, 39, NULL, 86400, NULL, 0, '[1.8144853653685633,-0.90052584]', 1.8144853653685633, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.395113, 1798141786.408935, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 21, 'done', 42, '[1.2307715,-0.76839782,2.0]', 'kriging', 'blackbox', 20, 0.0125904063607204, 41, NULL, 86400, NULL, 0, '[0.07319040521225008,-0.4623736799999999]', 0.07319040521225008, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.412615, 1798141786.44871, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 22, 'done', 44, '[1.12959535,-1.06566307,0.0]', 'lattice', 'blackbox', 21, 0.0125904063607204, 43, NULL, 86400, NULL, 0, '[4.394700814741623,-0.06393227999999995]', 4.394700814741623, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.452227, 1798141786.466166, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 23, 'done', 46, '[1.32728856,-1.32728856,2.0]', 'quadratic_model', 'blackbox', 22, 0.0125904063607204, 45, NULL, 86400, NULL, 0, '[0.6280332255068736,0.0]', 0.6280332255068736, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.469612, 1798141786.483548, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 24, 'done', 48, '[1.32550018,-0.6176406,2.0]', 'kriging', 'blackbox', 23, 0.0125904063607204, 47, NULL, 86400, NULL, 0, '[0.08300965918003236,-0.7078595799999999]', 0.08300965918003236, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.486939, 1798141786.518927, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 25, 'done', 50, '[1.18893168,-0.68747363,2.0]', 'kriging', 'blackbox', 24, 0.0125904063607204, 49, NULL, 86400, NULL, 0, '[0.024862541707622407,-0.5014580500000001]', 0.024862541707622407, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.522143, 1798141786.554449, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('b1eb33ed080da133', 26, 'done', 52, '[1.0231096,-0.61934793,2.0]', 'quadratic_model', 'blackbox', 25, 0.0125904063607204, 51, NULL, 86400, NULL, 0, '[0.15732036361216,-0.40376166999999996]', 0.15732036361216, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.557719, 1798141786.574933, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.62435, 1798141786.633176, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 2, 'done', 5, '[3.0,2.0,6.0,1.0]', 'lattice', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[21.59,-5.0]', 21.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.646501, 1798141786.656505, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 3, 'done', 8, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.675988, 1798141786.687203, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 4, 'done', 11, '[2.3625,1.89952723,1.0,1.5]', 'lattice', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[4.72843348,-4.262027229999999]', 4.72843348, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.70306, 1798141786.715103, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 5, 'done', 14, '[1.92216687,1.80757262,0.0,0.65]', 'lattice', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[6.894664234125597,-3.72973949]', 6.894664234125597, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.727735, 1798141786.740967, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 6, 'done', 17, '[3.3625,1.89952723,1.0,1.5]', 'quadratic_model', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[7.85343348,-5.262027229999999]', 7.85343348, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.760488, 1798141786.770476, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 7, 'done', 20, '[2.44508814,2.52713867,0.0,1.5]', 'lattice', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[8.53836551836866,-4.97222681]', 8.53836551836866, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.782459, 1798141786.795344, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 10, 'done', 29, '[1.11492772,-0.67539865,2.0,0.1]', 'kriging', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[0.058853098824398355,-0.4395290700000001]', 0.058853098824398355, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.873761, 1798141786.906212, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 12, 'done', 35, '[1.11492772,-0.67539865,1.0,0.1]', 'lattice', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[1.0588530988243983,-0.4395290700000001]', 1.0588530988243983, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.955113, 1798141786.966204, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 13, 'done', 38, '[1.7050663,-1.5732217,2.0,0.1]', 'kriging', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[1.03730040739569,-0.13184459999999998]', 1.03730040739569, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.978613, 1798141787.007979, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 14, 'done', 41, '[2.54554646,-0.67539865,2.0,0.1]', 'quadratic_model', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[1.575987334018532,-1.8701478100000002]', 1.575987334018532, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.036081, 1798141787.049994, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 15, 'done', 44, '[0.80681973,-0.7290498,2.0,0.15]', 'lattice', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[0.272276578717273,-0.07776992999999999]', 0.272276578717273, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.070752, 1798141787.083905, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 17, 'done', 50, '[0.98897535,-0.90230128,3.0,0.1]', 'lattice', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[1.2990376129076227,-0.08667407000000005]', 1.2990376129076227, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.145849, 1798141787.159595, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 18, 'done', 53, '[1.33689978,-0.58299479,2.0,0.1]', 'kriging', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[0.11836680376404837,-0.75390499]', 0.11836680376404837, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.173356, 1798141787.199328, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 20, 'done', 59, '[1.11492772,-0.67539865,2.0,0.25]', 'lattice', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[0.058853098824398355,-0.4395290700000001]', 0.058853098824398355, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.243927, 1798141787.254381, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 22, 'done', 65, '[1.26862834,-0.62921415,2.0,0.35]', 'lattice', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[0.07177003105115554,-0.63941419]', 0.07177003105115554, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.314676, 1798141787.326914, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 24, 'done', 71, '[2.40481065,-1.7891717,3.0,1.75]', 'kriging', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[3.309778272353422,-0.6156389499999999]', 3.309778272353422, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.379906, 1798141787.406143, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 25, 'done', 74, '[1.30972641,-0.57432852,2.0,0.3]', 'lattice', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[0.12576608305148804,-0.7353978899999999]', 0.12576608305148804, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.419316, 1798141787.430827, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 26, 'done', 77, '[0.97788944,-0.82523211,2.0,0.1]', 'quadratic_model', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[0.22898732286351364,-0.15265733000000004]', 0.22898732286351364, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.443911, 1798141787.454454, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 28, 'done', 83, '[1.03834232922398,-0.910094485895848,0.0,1.85]', 'lattice', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[4.27855922257178,-0.128247843328132]', 4.27855922257178, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.503781, 1798141787.516371, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 8, 'done', 23, '[0.39808564,0.1274201,2.0,0.4]', 'kriging', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[1.6408696127742095,-0.52550574]', 1.6408696127742095, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.810876, 1798141786.834035, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 9, 'done', 26, '[-0.00263056,0.11731978,2.0,0.95]', 'lattice', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[2.514166155845914,-0.11468922]', 2.514166155845914, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.847942, 1798141786.859613, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 11, 'done', 32, '[1.11492772,0.32460135,3.0,0.1]', 'poll', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[2.0588530988243985,-1.43952907]', 2.0588530988243985, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141786.919804, 1798141786.937765, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 16, 'done', 47, '[1.33097687,-0.57164626,2.0,2.0]', 'kriging', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[0.1293133064749969,-0.75933061]', 0.1293133064749969, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.098306, 1798141787.127668, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 19, 'done', 56, '[0.7307103,0.70266047,2.0,0.1]', 'quadratic_model', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[1.7267512325260899,-1.43337077]', 1.7267512325260899, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.214972, 1798141787.22845, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 21, 'done', 62, '[1.13848866,-0.90294566,2.0,0.15]', 'kriging', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[0.22903157294859566,-0.23554299999999995]', 0.22903157294859566, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.271624, 1798141787.300883, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 23, 'done', 68, '[4.33137766,-3.45270128,1.0,0.1]', 'kriging', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[12.941951797547079,-0.8786763800000004]', 12.941951797547079, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.341564, 1798141787.366849, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 27, 'done', 80, '[1.0876488892239824,-0.6868969058958476,2.0,1.1]', 'restart', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[0.058196088351960856,-0.4007519833281348]', 0.058196088351960856, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.468049, 1798141787.488691, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 29, 'done', 86, '[1.23800227922398,-0.730076355895848,2.0,1.8]', 'kriging', 'blackbox', 29, 'Infinity', 85, NULL, 86400, NULL, 0, '[0.033920073277269355,-0.507925923328132]', 0.033920073277269355, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.529952, 1798141787.554069, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 30, 'done', 89, '[2.23800227922398,-0.730076355895848,2.0,1.8]', 'quadratic_model', 'blackbox', 30, 'Infinity', 88, NULL, 86400, NULL, 0, '[0.9099246317252296,-1.5079259233281324]', 0.9099246317252296, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.58281, 1798141787.596598, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 31, 'pending', NULL, '[1.27518761922398,-0.472402475895848,2.0,1.4]', 'lattice', 'blackbox', 31, 'Infinity', 91, 'node 7', 86400, 1798228187.665805, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.628524, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 32, 'pending', NULL, '[1.21790798922398,-0.713410545895848,2.0,2.0]', 'kriging', 'blackbox', 32, 'Infinity', 91, 'node 7', 86400, 1798228187.665805, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.628524, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('0da2f84e44ee542d', 33, 'pending', NULL, '[2.56884706922398,-1.515778415895848,1.0,2.0]', 'kriging', 'blackbox', 33, 'Infinity', NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.628524, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.73062, 1798141787.743179, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 2, 'done', 5, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.760653, 1798141787.772273, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 3, 'done', 8, '[3.0,3.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.786928, 1798141787.797206, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 4, 'done', 11, '[4.0,2.0,5.0,0.85]', 'poll', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[18.990000000000002,-6.0]', 18.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.812036, 1798141787.834587, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 5, 'done', 14, '[3.0,3.0,4.0,0.95]', 'poll', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.849809, 1798141787.858028, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 6, 'done', 17, '[2.0,2.0,4.0,0.75]', 'poll', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[7.1899999999999995,-4.0]', 7.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.869323, 1798141787.878254, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 7, 'done', 20, '[-2.0,2.0,4.0,0.1]', 'speculative', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[17.59,0.0]', 17.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.892758, 1798141787.905971, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 8, 'done', 23, '[3.0,2.0,4.0,0.75]', 'quadratic_model', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.921838, 1798141787.930689, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 9, 'done', 26, '[2.0,3.0,4.0,0.75]', 'quadratic_model', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[8.190000000000001,-5.0]', 8.190000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.941378, 1798141787.950111, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 10, 'done', 29, '[1.0,2.0,3.0,0.8]', 'nelder_mead', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141787.974423, 1798141787.992537, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 11, 'done', 32, '[-3.0,2.0,0.0,1.0]', 'speculative', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[25.189999999999998,1.0]', 25.189999999999998, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.003775, 1798141788.011044, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 12, 'done', 35, '[2.0,2.0,3.0,0.8]', 'quadratic_model', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[4.1899999999999995,-4.0]', 4.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.022643, 1798141788.032827, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 13, 'done', 38, '[1.0,3.0,3.0,0.8]', 'quadratic_model', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[4.79,-4.0]', 4.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.047169, 1798141788.057092, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 14, 'done', 41, '[-1.0,3.0,2.0,0.75]', 'nelder_mead', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[8.989999999999998,-2.0]', 8.989999999999998, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.068237, 1798141788.078447, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 15, 'done', 44, '[1.0,2.0,3.0,0.5]', 'nelder_mead', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.091101, 1798141788.099147, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 16, 'done', 47, '[0.0,2.0,3.0,0.65]', 'nelder_mead', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[5.390000000000001,-2.0]', 5.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.1106, 1798141788.120255, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 17, 'done', 50, '[0.0,1.0,3.0,0.6]', 'nelder_mead', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.135206, 1798141788.144633, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 18, 'done', 53, '[-1.0,2.0,2.0,0.5]', 'nelder_mead', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[7.989999999999999,-1.0]', 7.989999999999999, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.15775, 1798141788.167187, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 19, 'done', 56, '[1.0,2.0,3.0,0.7]', 'nelder_mead', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.182727, 1798141788.192794, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 20, 'done', 59, '[1.0,2.0,3.0,0.65]', 'nelder_mead', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.208167, 1798141788.220336, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 24, 'done', 71, '[5.0,3.0,1.0,0.85]', 'poll', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[18.39,-8.0]', 18.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.311146, 1798141788.324231, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 25, 'done', 74, '[1.0,2.0,3.0,1.8]', 'poll', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.34059, 1798141788.351063, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 28, 'done', 83, '[-3.0,1.0,5.0,0.75]', 'poll', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[29.189999999999998,2.0]', 29.189999999999998, 4, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.409705, 1798141788.417907, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 30, 'done', 89, '[-4.0,1.0,2.0,1.05]', 'poll', 'blackbox', 30, 'Infinity', 88, NULL, 86400, NULL, 0, '[29.79,3.0]', 29.79, 9, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.46576, 1798141788.475683, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 21, 'done', 62, '[2.0,3.0,3.0,0.7]', 'nelder_mead', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[5.19,-5.0]', 5.19, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.23491, 1798141788.245606, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 22, 'done', 65, '[0.0,1.0,1.0,0.7]', 'poll', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.260625, 1798141788.272907, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 23, 'done', 68, '[-4.0,3.0,2.0,0.75]', 'poll', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[31.79,1.0]', 31.79, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.286788, 1798141788.296798, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 26, 'done', 77, '[-2.0,3.0,0.0,0.95]', 'poll', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[18.59,-1.0]', 18.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.367609, 1798141788.378469, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 27, 'done', 80, '[1.0,2.0,3.0,0.1]', 'poll', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.389599, 1798141788.398014, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 29, 'done', 86, '[5.0,1.0,4.0,0.85]', 'poll', 'blackbox', 29, 'Infinity', 85, NULL, 86400, NULL, 0, '[19.39,-6.0]', 19.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.431534, 1798141788.448496, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 31, 'pending', NULL, '[2.0,3.0,5.0,0.9]', 'poll', 'blackbox', 31, 'Infinity', 91, 'node 7', 86400, 1798228188.49409, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.49038, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 32, 'pending', NULL, '[1.0,2.0,1.0,0.35]', 'poll', 'blackbox', 32, 'Infinity', 91, 'node 7', 86400, 1798228188.49409, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.49038, NULL, NULL, NULL, false);
INSERT INTO public.evaluations VALUES ('c427523338440194', 33, 'pending', NULL, '[-1.0,2.0,2.0,1.8]', 'poll', 'blackbox', 33, 'Infinity', NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1798141788.49038, NULL, NULL, NULL, false);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('b1eb33ed080da133', 1, 'created', '{"forked_from":null}', 1798141785.849502);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 2, 'imported', '{"imported":1,"suggested":0,"skipped":0}', 1798141785.91571);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 3, 'evaluation', '{"id":2,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":1}', 1798141785.96904);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 4, 'evaluation', '{"id":3,"status":"failed","step":"lattice","kind":"blackbox","f":null,"h":null,"feasible":null,"error":"maillage dégénéré","improved":false,"evaluations":2}', 1798141786.024712);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 5, 'evaluation', '{"id":4,"status":"done","step":"quadratic_model","kind":"blackbox","f":"inf","h":1e+40,"feasible":false,"error":null,"improved":false,"evaluations":3}', 1798141786.024712);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 6, 'parameters', '{"changes":{"max_bb_eval":{"from":15,"to":25}}}', 1798141786.045597);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 7, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":2.35524690226641,"h":0.0125904063607204,"feasible":false,"error":null,"improved":false,"evaluations":4}', 1798141786.088035);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 8, 'evaluation', '{"id":6,"status":"done","step":"lattice","kind":"blackbox","f":2.4165031299450566,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":5}', 1798141786.10659);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 9, 'evaluation', '{"id":7,"status":"done","step":"quadratic_model","kind":"blackbox","f":6.034233214091137,"h":0.22788888605686805,"feasible":false,"error":null,"improved":false,"evaluations":6}', 1798141786.125772);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 10, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":9.833590677855062,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1798141786.161085);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 11, 'evaluation', '{"id":9,"status":"done","step":"kriging","kind":"blackbox","f":3.4464864499450565,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1798141786.178975);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 12, 'evaluation', '{"id":10,"status":"done","step":"lattice","kind":"blackbox","f":2.04685820128252,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":9}', 1798141786.219872);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 13, 'evaluation', '{"id":11,"status":"done","step":"kriging","kind":"blackbox","f":3.119606436643074,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":10}', 1798141786.245494);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 14, 'evaluation', '{"id":12,"status":"done","step":"poll","kind":"blackbox","f":37.04685820128252,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":11}', 1798141786.26226);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 15, 'evaluation', '{"id":13,"status":"done","step":"lattice","kind":"blackbox","f":4.443497881955356,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1798141786.2784);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 16, 'evaluation', '{"id":14,"status":"done","step":"lattice","kind":"blackbox","f":16.459463406076626,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1798141786.292023);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 17, 'evaluation', '{"id":15,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.65688522128252,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":14}', 1798141786.307543);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 18, 'evaluation', '{"id":16,"status":"done","step":"lattice","kind":"blackbox","f":4.0036399714911886,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1798141786.322367);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 19, 'evaluation', '{"id":17,"status":"done","step":"quadratic_model","kind":"blackbox","f":2.6568852212825202,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1798141786.363133);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 20, 'evaluation', '{"id":18,"status":"done","step":"kriging","kind":"blackbox","f":3.042185529472578,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1798141786.381665);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 21, 'evaluation', '{"id":19,"status":"done","step":"lattice","kind":"blackbox","f":9.252228265754225,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1798141786.400273);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 22, 'evaluation', '{"id":20,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.8144853653685633,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1798141786.440407);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 23, 'evaluation', '{"id":21,"status":"done","step":"kriging","kind":"blackbox","f":0.07319040521225008,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":20}', 1798141786.458023);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 24, 'evaluation', '{"id":22,"status":"done","step":"lattice","kind":"blackbox","f":4.394700814741623,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1798141786.475476);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 25, 'evaluation', '{"id":23,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.6280332255068736,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1798141786.509919);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 26, 'evaluation', '{"id":24,"status":"done","step":"kriging","kind":"blackbox","f":0.08300965918003236,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1798141786.547173);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 27, 'evaluation', '{"id":25,"status":"done","step":"kriging","kind":"blackbox","f":0.024862541707622407,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":24}', 1798141786.564927);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 28, 'evaluation', '{"id":26,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.15732036361216,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1798141786.582297);
INSERT INTO public.events VALUES ('b1eb33ed080da133', 29, 'status', '{"status":"finished","stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"pause_reason":null}', 1798141786.582297);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 1, 'created', '{"forked_from":null}', 1798141786.609669);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1798141786.639863);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 3, 'evaluation', '{"id":2,"status":"done","step":"lattice","kind":"blackbox","f":21.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1798141786.663394);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1798141786.700234);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 5, 'evaluation', '{"id":4,"status":"done","step":"lattice","kind":"blackbox","f":4.72843348,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":4}', 1798141786.724987);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 6, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":6.894664234125597,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1798141786.758125);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 7, 'evaluation', '{"id":6,"status":"done","step":"quadratic_model","kind":"blackbox","f":7.85343348,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":6}', 1798141786.780046);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 8, 'evaluation', '{"id":7,"status":"done","step":"lattice","kind":"blackbox","f":8.53836551836866,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1798141786.804904);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 11, 'evaluation', '{"id":10,"status":"done","step":"kriging","kind":"blackbox","f":0.058853098824398355,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1798141786.914599);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 13, 'evaluation', '{"id":12,"status":"done","step":"lattice","kind":"blackbox","f":1.0588530988243983,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1798141786.976649);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 14, 'evaluation', '{"id":13,"status":"done","step":"kriging","kind":"blackbox","f":1.03730040739569,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1798141787.02474);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 15, 'evaluation', '{"id":14,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.575987334018532,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1798141787.063794);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 18, 'evaluation', '{"id":17,"status":"done","step":"lattice","kind":"blackbox","f":1.2990376129076227,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1798141787.170447);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 19, 'evaluation', '{"id":18,"status":"done","step":"kriging","kind":"blackbox","f":0.11836680376404837,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1798141787.208828);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 21, 'evaluation', '{"id":20,"status":"done","step":"lattice","kind":"blackbox","f":0.058853098824398355,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1798141787.262702);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 23, 'evaluation', '{"id":22,"status":"done","step":"lattice","kind":"blackbox","f":0.07177003105115554,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1798141787.336256);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 25, 'evaluation', '{"id":24,"status":"done","step":"kriging","kind":"blackbox","f":3.309778272353422,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1798141787.414594);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 26, 'evaluation', '{"id":25,"status":"done","step":"lattice","kind":"blackbox","f":0.12576608305148804,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1798141787.441415);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 27, 'evaluation', '{"id":26,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.22898732286351364,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1798141787.463562);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 29, 'evaluation', '{"id":28,"status":"done","step":"lattice","kind":"blackbox","f":4.27855922257178,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":28}', 1798141787.525093);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 9, 'evaluation', '{"id":8,"status":"done","step":"kriging","kind":"blackbox","f":1.6408696127742095,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":8}', 1798141786.845452);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 10, 'evaluation', '{"id":9,"status":"done","step":"lattice","kind":"blackbox","f":2.514166155845914,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1798141786.868396);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 12, 'evaluation', '{"id":11,"status":"done","step":"poll","kind":"blackbox","f":2.0588530988243985,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":11}', 1798141786.947821);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 16, 'evaluation', '{"id":15,"status":"done","step":"lattice","kind":"blackbox","f":0.272276578717273,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1798141787.095948);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 17, 'evaluation', '{"id":16,"status":"done","step":"kriging","kind":"blackbox","f":0.1293133064749969,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1798141787.136529);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 20, 'evaluation', '{"id":19,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.7267512325260899,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1798141787.238056);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 22, 'evaluation', '{"id":21,"status":"done","step":"kriging","kind":"blackbox","f":0.22903157294859566,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1798141787.309241);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 24, 'evaluation', '{"id":23,"status":"done","step":"kriging","kind":"blackbox","f":12.941951797547079,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1798141787.37458);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 28, 'evaluation', '{"id":27,"status":"done","step":"restart","kind":"blackbox","f":0.058196088351960856,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":27}', 1798141787.499196);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 30, 'evaluation', '{"id":29,"status":"done","step":"kriging","kind":"blackbox","f":0.033920073277269355,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":29}', 1798141787.568479);
INSERT INTO public.events VALUES ('0da2f84e44ee542d', 31, 'evaluation', '{"id":30,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.9099246317252296,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1798141787.622815);
INSERT INTO public.events VALUES ('c427523338440194', 1, 'created', '{"forked_from":null}', 1798141787.698461);
INSERT INTO public.events VALUES ('c427523338440194', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1798141787.751933);
INSERT INTO public.events VALUES ('c427523338440194', 3, 'evaluation', '{"id":2,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1798141787.784441);
INSERT INTO public.events VALUES ('c427523338440194', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1798141787.80532);
INSERT INTO public.events VALUES ('c427523338440194', 5, 'evaluation', '{"id":4,"status":"done","step":"poll","kind":"blackbox","f":18.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":4}', 1798141787.84731);
INSERT INTO public.events VALUES ('c427523338440194', 6, 'evaluation', '{"id":5,"status":"done","step":"poll","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1798141787.864783);
INSERT INTO public.events VALUES ('c427523338440194', 7, 'evaluation', '{"id":6,"status":"done","step":"poll","kind":"blackbox","f":7.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":6}', 1798141787.889838);
INSERT INTO public.events VALUES ('c427523338440194', 8, 'evaluation', '{"id":7,"status":"done","step":"speculative","kind":"blackbox","f":17.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1798141787.914827);
INSERT INTO public.events VALUES ('c427523338440194', 9, 'evaluation', '{"id":8,"status":"done","step":"quadratic_model","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1798141787.936369);
INSERT INTO public.events VALUES ('c427523338440194', 10, 'evaluation', '{"id":9,"status":"done","step":"quadratic_model","kind":"blackbox","f":8.190000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1798141787.965653);
INSERT INTO public.events VALUES ('c427523338440194', 11, 'evaluation', '{"id":10,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1798141788.001895);
INSERT INTO public.events VALUES ('c427523338440194', 12, 'evaluation', '{"id":11,"status":"done","step":"speculative","kind":"blackbox","f":25.189999999999998,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":11}', 1798141788.016769);
INSERT INTO public.events VALUES ('c427523338440194', 13, 'evaluation', '{"id":12,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1798141788.039764);
INSERT INTO public.events VALUES ('c427523338440194', 14, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1798141788.063579);
INSERT INTO public.events VALUES ('c427523338440194', 15, 'evaluation', '{"id":14,"status":"done","step":"nelder_mead","kind":"blackbox","f":8.989999999999998,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1798141788.084903);
INSERT INTO public.events VALUES ('c427523338440194', 16, 'evaluation', '{"id":15,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1798141788.106603);
INSERT INTO public.events VALUES ('c427523338440194', 17, 'evaluation', '{"id":16,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1798141788.128821);
INSERT INTO public.events VALUES ('c427523338440194', 18, 'evaluation', '{"id":17,"status":"done","step":"nelder_mead","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1798141788.155207);
INSERT INTO public.events VALUES ('c427523338440194', 19, 'evaluation', '{"id":18,"status":"done","step":"nelder_mead","kind":"blackbox","f":7.989999999999999,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1798141788.179268);
INSERT INTO public.events VALUES ('c427523338440194', 20, 'evaluation', '{"id":19,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1798141788.20252);
INSERT INTO public.events VALUES ('c427523338440194', 21, 'evaluation', '{"id":20,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1798141788.229325);
INSERT INTO public.events VALUES ('c427523338440194', 22, 'evaluation', '{"id":21,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.19,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1798141788.257617);
INSERT INTO public.events VALUES ('c427523338440194', 23, 'evaluation', '{"id":22,"status":"done","step":"poll","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1798141788.284119);
INSERT INTO public.events VALUES ('c427523338440194', 24, 'evaluation', '{"id":23,"status":"done","step":"poll","kind":"blackbox","f":31.79,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":23}', 1798141788.302023);
INSERT INTO public.events VALUES ('c427523338440194', 27, 'evaluation', '{"id":26,"status":"done","step":"poll","kind":"blackbox","f":18.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1798141788.387064);
INSERT INTO public.events VALUES ('c427523338440194', 28, 'evaluation', '{"id":27,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1798141788.404483);
INSERT INTO public.events VALUES ('c427523338440194', 30, 'evaluation', '{"id":29,"status":"done","step":"poll","kind":"blackbox","f":19.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":29}', 1798141788.461731);
INSERT INTO public.events VALUES ('c427523338440194', 32, 'status', '{"status":"paused","stop_reason":null,"pause_reason":null}', 1798141788.514705);
INSERT INTO public.events VALUES ('c427523338440194', 25, 'evaluation', '{"id":24,"status":"done","step":"poll","kind":"blackbox","f":18.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1798141788.33679);
INSERT INTO public.events VALUES ('c427523338440194', 26, 'evaluation', '{"id":25,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1798141788.362675);
INSERT INTO public.events VALUES ('c427523338440194', 29, 'evaluation', '{"id":28,"status":"done","step":"poll","kind":"blackbox","f":29.189999999999998,"h":4.0,"feasible":false,"error":null,"improved":false,"evaluations":28}', 1798141788.425861);
INSERT INTO public.events VALUES ('c427523338440194', 31, 'evaluation', '{"id":30,"status":"done","step":"poll","kind":"blackbox","f":29.79,"h":9.0,"feasible":false,"error":null,"improved":false,"evaluations":30}', 1798141788.48368);


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('1af884b3b0777a6c');


--
-- Data for Name: keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keys VALUES ('d42e66b25813', 'd178b80b5028a6458d72edddd5546b330a9eceeae17d54b9873b401a38596821', 'admin', 'operator', NULL, NULL, 1798141780.497374, NULL);
INSERT INTO public.keys VALUES ('7efcd71266c2', 'd1e171b9f8157139f299f4e8f48b77a5336154b67948b425f149f5f3dddd35fd', 'user', 'owner', NULL, NULL, 1798141781.963844, NULL);
INSERT INTO public.keys VALUES ('2b7dc6839fde', 'a7b029490092c2b1df625b69de191604795149e4050b409e06c1c94d3b2498a7', 'user', 'former', NULL, NULL, 1798141783.768474, 1798141785.319238);
INSERT INTO public.keys VALUES ('c2c3753c0aa95d1c', 'c3dddfe87051fdcadc589fbb78ee4e3fb67d3a5e222e7b8fdb6fdfa6dd8fc1a9', 'worker', 'owner', '0da2f84e44ee542d', '7efcd71266c2', 1798141788.528112, NULL);


--
-- Data for Name: receipts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.runs VALUES (1, 'b1eb33ed080da133', 'bowl', 'owner', NULL, '{"type":"client"}', 'finished', '{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."}', NULL, 29, 1, 53, 53, 29, NULL, NULL, 0, 0.7292029857635498, 1798141785.849108, 1798141786.578312, 1798141786.5748, NULL);
INSERT INTO public.runs VALUES (2, '0da2f84e44ee542d', 'bowl', 'owner', NULL, '{"type":"client"}', 'running', NULL, NULL, 62, 0, 92, 92, 31, NULL, NULL, 0, 1.0752038955688477, 1798141786.609571, 1798141787.684778, 1798141787.617867, NULL);
INSERT INTO public.runs VALUES (3, 'c427523338440194', 'bowl', 'owner', NULL, '{"type":"client"}', 'paused', NULL, NULL, 63, 0, 92, 92, 32, NULL, NULL, 0, 0.814439058303833, 1798141787.698351, 1798141788.512793, 1798141788.487626, NULL);


--
-- Data for Name: states; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.states VALUES ('b1eb33ed080da133', '[]', '{"best_feasible":{"id":25,"x":[1.18893168,-0.68747363,2],"variables":{"a":1.18893168,"b":-0.68747363,"n":2},"outputs":[0.024862541707622407,-0.5014580500000001],"f":0.024862541707622407,"h":0.0},"best_infeasible":{"id":5,"x":[-0.0213879,-0.09081908,2],"variables":{"a":-0.0213879,"b":-0.09081908,"n":2},"outputs":[2.35524690226641,0.11220698],"f":2.35524690226641,"h":0.0125904063607204},"counts":{"evaluations":25,"failed":1,"pending":0,"cache_hits":0,"iterations":6,"blocks":25,"surrogate_evaluations":0},"max_bb_eval":25,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,2.0,5.0],"mesh_size":[1.0,1.0,1.0],"h_max":0.0125904063607204,"search_errors":0,"mesh_index":[2,1,2]},"amendments":0,"warnings":[],"notices":[]}', '{"format":2,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}},"random":{"state":"253338764996022507547073138212682841926","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"4013125035"},"history":{"length":26,"last_id":26,"pending":[],"abandoned":[],"cache_hits":0,"blocks":25},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":0,"suggested":[],"answers":0},"descents":{"main":{"iteration":{"start":0,"scope":{"is_side":false,"aim":null,"variables":null,"first_row":0,"on_surrogate":false,"step":null},"mesh":{"first_level":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"},"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"}},"barrier":{"h_max":0.0125904063607204,"feasible":24,"undominated":[4],"rejected":null},"last_success":{"type":"<f8","shape":[3],"order":"C","data":"ABwkZQdspb+4WoGdcre0PwAAAAAAAAAA"},"last_winner":24,"succeeded_at":5,"number":6,"evaluations":25,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.330078125,"trail":[[0.0,0.0,2.59],[0.0,0.0,2.4165031299450566],[0.0,0.0,2.04685820128252],[0.0,0.0,1.65688522128252],[0.0,0.0,0.07319040521225008],[0.0,0.0,0.024862541707622407]],"first_objective":2.59,"picks":[],"is_averaging":false,"proven_gains":0},"poll":{"open":[],"drawn":1},"allocator":{"accounts":[["speculative",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.03661844654737145,"turns":0,"bursts":null}],["quadratic_model",{"rate":0.1813685814244798,"gain":0.08872666680373033,"cost":4.492403540135085,"credit":-0.4372368148267047,"turns":1,"bursts":null}],["kriging",{"rate":0.23412344040653518,"gain":0.5360846141264937,"cost":4.171112934167992,"credit":0.22585542077312926,"turns":0,"bursts":null}],["nelder_mead",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.1830922327368573,"turns":0,"bursts":null}],["lattice",{"rate":0.3021830554894599,"gain":0.0899547106131612,"cost":5.009028059805933,"credit":0.533940132927204,"turns":0,"bursts":null}],["cutting_planes",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":{"is_on":false,"gain":0.0,"cost":1,"own_yield":"inf","others_yield":0.16849963829790812,"looks":2,"most_looks":4}}],["coordinate",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.27463834910528584,"turns":0,"bursts":null}],["poll",{"rate":0.0,"gain":0.0,"cost":0.48767497911552943,"credit":-0.8169077672631427,"turns":0,"bursts":null}]],"recent_gain":0.502344167493837,"since_poll":14},"memories":[["speculative",{"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}},"awaited":[],"signature":315827106}],["quadratic_model",{"state":{"center":24,"followed":24,"radius":0.216,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"HeM9jZJr7j8sUVX/B4asP5dmU2tJUK0/vbK3THXi8D8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"Vv+VnhQlAkCMFy7a3m7uv5EXLtrebu6/Paz5xcKw9T9MmJ0aDFCdvU7oIavDGqK9Teghq8Maor0gwCtTqxuBvQ=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"gHueXrrB6z8="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"9ihcj8JNIj0="},"flags":{"type":"|b1","shape":[1],"order":"C","data":"AA=="},"doubts_model":true,"misses":0,"wary":0,"warp_lead":0.5855185198326366},"awaited":[],"signature":3826566270}],["kriging",{"state":{"reach":0.21357421875,"waits_for":25,"miss_rate":0.0},"awaited":[],"signature":2085244553}],["nelder_mead",{"state":{"simplex":[],"move":0,"reflected":0,"shrunk":0,"tried":0,"ended_at":-1},"awaited":[],"signature":2744382052}],["lattice",{"state":{"reach":2.763053923896094,"misses":5},"awaited":[],"signature":76988050}],["cutting_planes",{"state":{"center":-1,"radius":0.0,"shape":{"type":"<f8","shape":[0],"order":"C","data":""},"last_gain":0.0,"rows":[],"slopes":{"type":"<f8","shape":[0],"order":"C","data":""},"probed":null,"sent":0,"slope":{"type":"<f8","shape":[0],"order":"C","data":""},"shortfall":null,"burst":0,"smooth":0,"rests_until":0,"ended_at":-1},"awaited":[],"signature":317308202}],["coordinate",{"state":{"turn":0},"awaited":[],"signature":1484716820}]],"proposers":[]},"restarts":{"descent":null,"begun":0},"vns":{"descent":null,"begun":0,"amplitude":0,"shaken":null,"shaken_at":0,"sent":0,"spent":0.0},"centers":{"rungs":[]},"allocator":{"accounts":[["main",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":24,"bursts":null}],["vns",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}],["restarts",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}]],"recent_gain":0.0,"since_poll":34},"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":0.7292029857635498,"gained_at":24,"gained_rank":[0.0,0.0,0.024862541707622407],"uncounted_in_a_row":0,"proven_gains":0,"volume":0.0,"grown_at":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent.","after_failures":false},"user_points":[],"user_iteration":-1,"controls":{"streaks":[],"holders":[]},"hyperparameters":{"logs":[[0,{"type":"<f8","shape":[5],"order":"C","data":"MEEFC9KO7b+MhYkEMdvwvx7bWOzFy+a/fMcatv/x4L/PaYlpWh4wwA=="}],[1,{"type":"<f8","shape":[5],"order":"C","data":"6xRCod3k1T+vyCcMDsvSP0R5a8IbpBBAeECuqz06IsB4IfPWCkA0wA=="}],[-1,{"type":"<f8","shape":[5],"order":"C","data":"DuZBDt0AAcCKyvcXWWkEQFAMUO/9pvu/7CnIwdcfFMCa/bmaliIwwA=="}]],"shift":1.0,"fitted_at":23,"in_logs":[-1,1]}}}');
INSERT INTO public.states VALUES ('c427523338440194', '[]', '{"best_feasible":{"id":10,"x":[1.0,2.0,3,0.8],"variables":{"a":1.0,"b":2.0,"n":3,"skin":0.8},"outputs":[3.79,-3.0],"f":3.79,"h":0.0},"best_infeasible":{"id":11,"x":[-3.0,2.0,0,1.0],"variables":{"a":-3.0,"b":2.0,"n":0,"skin":1.0},"outputs":[25.189999999999998,1.0],"f":25.189999999999998,"h":1.0},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":1,"iterations":2,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,1.0,2.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":"inf","search_errors":0,"mesh_index":[2,0,1,2]},"amendments":0,"warnings":[],"notices":[]}', '{"format":2,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}},"random":{"state":"109061272628499115208492885183907162055","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"2216497697"},"history":{"length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAAEAAAAAAAAAIQAAAAAAAABRAzczMzMzM7D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/ZmZmZmZm1j8="},"step":"poll","kind":"blackbox","h_max":"inf","block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAQAAAAAAAAABAzczMzMzM/D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":33}],"abandoned":[],"cache_hits":1,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[],"answers":1},"descents":{"main":{"iteration":{"start":0,"scope":{"is_side":false,"aim":null,"variables":null,"first_row":0,"on_surrogate":false,"step":null},"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":"inf","feasible":9,"undominated":[10],"rejected":null},"last_success":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="},"last_winner":9,"succeeded_at":1,"number":2,"evaluations":30,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.0,"trail":[[0.0,0.0,7.1899999999999995],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79]],"first_objective":9.59,"picks":[],"is_averaging":false,"proven_gains":0},"poll":{"open":[{"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"sets":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"yTIt20jl6D+FkTMRvDzfP0twT6GqM9k/PwAhQG97oz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8D8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"qd/JVRaAyr9eom+bPpvjv3nCwNV2Wug/EmgmVJ7YqT8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPA/AAAAAAAA8D8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}}],"queue":{"type":"<i8","shape":[0,2],"order":"C","data":""},"screening":null,"out":[30],"success":0},{"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"sets":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"QtLZMY5syL/eDvwOLr54P34reUYiLMq/DpisifC47j8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPC/AAAAAAAA8L8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"wmGaorDq7r/+bLUWKOK2v+83hTyqo8u/EkG7YRD5uz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8L8="},"choices":0,"basis":{"type":"<f8","shape":[0],"order":"C","data":""}}}],"queue":{"type":"<i8","shape":[8,2],"order":"C","data":"AQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAFAAAAAAAAAAAAAAAAAAAABAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHAAAAAAAAAAAAAAAAAAAABgAAAAAAAAA="},"screening":null,"out":[31,32],"success":0}],"drawn":3},"allocator":{"accounts":[["speculative",{"rate":0.0,"gain":0.0,"cost":0.7869850230546759,"credit":0.0,"turns":1,"bursts":null}],["quadratic_model",{"rate":0.17798765833976335,"gain":0.0,"cost":2.2728809666061154,"credit":0.0,"turns":2,"bursts":null}],["nelder_mead",{"rate":0.025415223065670497,"gain":1.3910008566978231,"cost":5.615992911070736,"credit":0.0,"turns":9,"bursts":null}],["poll",{"rate":0.03808217162587208,"gain":0.8281825953567024,"cost":8.62978098588634,"credit":0.0,"turns":12,"bursts":null}]],"recent_gain":0.8194961517480586,"since_poll":0},"memories":[["speculative",{"state":{"iteration":2,"tried":1,"winner":9,"step":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="}},"awaited":[],"signature":315827106}],["quadratic_model",{"state":{"center":9,"followed":9,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"hessians":{"type":"<f8","shape":[0],"order":"C","data":""},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"flags":{"type":"|b1","shape":[1],"order":"C","data":"AA=="},"doubts_model":false,"misses":0,"wary":0,"warp_lead":0.0},"awaited":[],"signature":3826566270}],["nelder_mead",{"state":{"simplex":[],"move":3,"reflected":20,"shrunk":0,"tried":10,"ended_at":2},"awaited":[],"signature":2744382052}]],"proposers":[[30,"poll"],[31,"poll"],[32,"poll"]]},"restarts":{"descent":null,"begun":0},"vns":{"descent":null,"begun":0,"amplitude":0,"shaken":null,"shaken_at":0,"sent":0,"spent":0.0},"centers":{"rungs":[]},"allocator":{"accounts":[["main",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":33,"bursts":null}],["vns",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}],["restarts",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}]],"recent_gain":0.0,"since_poll":43},"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":0.814439058303833,"gained_at":10,"gained_rank":[0.0,0.0,3.79],"uncounted_in_a_row":0,"proven_gains":0,"volume":0.0,"grown_at":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":[],"user_iteration":-1,"controls":{"streaks":[],"holders":[]},"hyperparameters":{"logs":[],"shift":1000.0,"fitted_at":0,"in_logs":[]}}}');
INSERT INTO public.states VALUES ('0da2f84e44ee542d', '[]', '{"best_feasible":{"id":29,"x":[1.23800227922398,-0.730076355895848,2,1.8],"variables":{"a":1.23800227922398,"b":-0.730076355895848,"n":2,"skin":1.8},"outputs":[0.033920073277269355,-0.507925923328132],"f":0.033920073277269355,"h":0.0},"best_infeasible":null,"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":0,"iterations":5,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":1,"note":"The best point had stopped improving and the budget has room, so the search went on from elsewhere (restart 1).","frame_size":[2.0,1.0,1.0,0.5],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":"inf","search_errors":0,"mesh_index":[1,0,0,1]},"amendments":0,"warnings":[],"notices":[]}', '{"format":2,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}},"random":{"state":"311418708672850074236835161069333127321","inc":"194290289479364712180083596243593368443","has_uint32":"0","uinteger":"4241121377"},"history":{"length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"KkwNIitn9D8DaiGY1zvevwAAAAAAAABAZmZmZmZm9j8="},"step":"lattice","kind":"blackbox","h_max":"inf","block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"2hB0Fo188z9G0GdaQtTmvwAAAAAAAABAAAAAAAAAAEA="},"step":"kriging","kind":"blackbox","h_max":"inf","block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"hvA1sf+MBEDuFUTeoED4vwAAAAAAAPA/AAAAAAAAAEA="},"step":"kriging","kind":"blackbox","h_max":"inf","block":33}],"abandoned":[],"cache_hits":0,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[],"answers":1},"descents":{"main":{"iteration":{"start":26,"scope":{"is_side":false,"aim":null,"variables":null,"first_row":0,"on_surrogate":false,"step":null},"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAwAAAAAAAAA="}},"barrier":{"h_max":"inf","feasible":28,"undominated":[],"rejected":null},"last_success":{"type":"<f8","shape":[4],"order":"C","data":"wERypsc+wz8Q8jfrnRumvwAAAAAAAAAAZmZmZmZm5j8="},"last_winner":28,"succeeded_at":1,"number":2,"evaluations":4,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.0,"trail":[],"first_objective":0.058196088351960856,"picks":[],"is_averaging":false,"proven_gains":0},"poll":{"open":[],"drawn":0},"allocator":{"accounts":[["speculative",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.007610853339164264,"turns":0,"bursts":null}],["quadratic_model",{"rate":0.27499999999999997,"gain":0.0,"cost":1.0,"credit":0.21142085420603937,"turns":1,"bursts":null}],["nelder_mead",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.03805426669582132,"turns":0,"bursts":null}],["lattice",{"rate":0.5499999999999999,"gain":0.0,"cost":0.9184027777777779,"credit":0.2807383377542393,"turns":1,"bursts":null}],["coordinate",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.057081400043731974,"turns":0,"bursts":null}],["poll",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.03805426669582132,"turns":0,"bursts":null}],["kriging",{"rate":0.35833333333333334,"gain":0.023264514446579357,"cost":0.9583333333333334,"credit":-0.6329599787348177,"turns":2,"bursts":null}]],"recent_gain":0.02225301381846721,"since_poll":16},"memories":[["speculative",{"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}},"awaited":[],"signature":315827106}],["quadratic_model",{"state":{"center":28,"followed":28,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"hessians":{"type":"<f8","shape":[0],"order":"C","data":""},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"flags":{"type":"|b1","shape":[1],"order":"C","data":"AA=="},"doubts_model":false,"misses":0,"wary":0,"warp_lead":0.0},"awaited":[],"signature":3826566270}],["nelder_mead",{"state":{"simplex":[],"move":0,"reflected":0,"shrunk":0,"tried":0,"ended_at":-1},"awaited":[],"signature":2744382052}],["lattice",{"state":{"reach":1.275,"misses":1},"awaited":[{"row":30,"tag":null}],"signature":76988050}],["coordinate",{"state":{"turn":0},"awaited":[],"signature":1484716820}],["kriging",{"state":{"reach":0.32036132812499996,"waits_for":33,"miss_rate":0.0},"awaited":[{"row":31,"tag":28},{"row":32,"tag":28}],"signature":2085244553}]],"proposers":[[30,"lattice"],[31,"kriging"],[32,"kriging"]]},"restarts":{"descent":null,"begun":1},"vns":{"descent":null,"begun":0,"amplitude":0,"shaken":null,"shaken_at":0,"sent":0,"spent":0.0},"centers":{"rungs":[]},"allocator":{"accounts":[["main",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.14925373134328357,"turns":31,"bursts":null}],["vns",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"turns":0,"bursts":null}],["restarts",{"rate":0.0,"gain":0.0,"cost":0.0,"credit":-0.14925373134328357,"turns":1,"bursts":null}]],"recent_gain":0.0,"since_poll":42},"past_iterations":3,"past_search_errors":0},"clock":{"elapsed":1.0752038955688477,"gained_at":29,"gained_rank":[0.0,0.0,0.033920073277269355],"uncounted_in_a_row":0,"proven_gains":0,"volume":0.0,"grown_at":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":[],"user_iteration":-1,"controls":{"streaks":[],"holders":[]},"hyperparameters":{"logs":[[0,{"type":"<f8","shape":[6],"order":"C","data":"XLLOHWvc+L8GTRp+MDYBwA6Jiu3DV/e/3vQNz2m2AUCPWJC9QsvSv/NtSSkC4i/A"}],[1,{"type":"<f8","shape":[6],"order":"C","data":"eqN8opbm7j/N0fgUS+rsP0+JSZNJpBVAPkffX8jFGkCj9h5/v+wtwEA6qeBN2DrA"}]],"shift":1.0,"fitted_at":31,"in_logs":[]}}}');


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


