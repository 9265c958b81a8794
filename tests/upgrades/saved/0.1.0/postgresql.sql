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

INSERT INTO public.asks VALUES ('60b7529bf571b728', '4838ff23dd3f8d70dc128e3a1bf7efb9', 2, 'answered', 1, '[2]', NULL, 86400, 1797740116.749832, 1797826516.771063);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '9437b985d1ccf8cce5a696d4d82c29bf', 5, 'answered', 2, '[3,4]', NULL, 86400, 1797740116.868877, 1797826516.901463);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '2f238b4eab38b40e4ba56fa8a155b44d', 9, 'answered', 1, '[5]', NULL, 86400, 1797740117.017507, 1797826517.034342);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '5fecb19059a4526ecacba62e8714b4f831f9ec91169d7f390214696385fd4259', 11, 'answered', 1, '[6]', NULL, 86400, 1797740117.051787, 1797826517.06637);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '1e6ef685d506165e7be04d046696b9fb072aa31efec1a8585298d2f446024310', 13, 'answered', 1, '[7]', NULL, 86400, 1797740117.101337, 1797826517.118307);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '1d3a9704c3a2336f23fa3bef16d20601b164d9f73700e1ba0585b7ba8f5c57a6', 15, 'answered', 1, '[8]', NULL, 86400, 1797740117.136584, 1797826517.15332);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '2ca4f4f8fdd89be7a1f10a29b78c3608a8dba2f189479bb308d4599a8c91e998', 17, 'answered', 1, '[9]', NULL, 86400, 1797740117.173152, 1797826517.199476);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '606c89f0cfb92d397575cd63a39fe3051ae7fb476f5aca05c6fd19364eb3edec', 19, 'answered', 1, '[10]', NULL, 86400, 1797740117.241784, 1797826517.262083);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '1c2dbcf0e9cb022f88eeb4afd0d07a76a5b8f05bc6da6ba45d451026caa4c93a', 21, 'answered', 1, '[11]', NULL, 86400, 1797740117.297951, 1797826517.322686);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '7a0fb9e066271106d7c9da523553e84208c061a2da13516309e2fa4ed259c40b', 23, 'answered', 1, '[12]', NULL, 86400, 1797740117.343511, 1797826517.364023);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '9741b8c81c374ab606dd41a72a6e5efd370b62463c344ccd578b46093a903960', 25, 'answered', 1, '[13]', NULL, 86400, 1797740117.400319, 1797826517.426288);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '3f6a9434b8eff3cc3569071cd6b7d49697d83b7b0f5f985ccdfd01eca14bd541', 27, 'answered', 1, '[14]', NULL, 86400, 1797740117.464913, 1797826517.487716);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '58bd899e1b6d15ce6eaea38a491741c07c3fe7ee5d2af777e549fbc2192b8baa', 29, 'answered', 1, '[15]', NULL, 86400, 1797740117.516365, 1797826517.525613);
INSERT INTO public.asks VALUES ('60b7529bf571b728', 'b02333cccbb26103a1ea5e577092df2f7cd6d44fe09841d7e1ee92cff27f0391', 31, 'answered', 1, '[16]', NULL, 86400, 1797740117.54332, 1797826517.554427);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '80fe2b077019e3a906b6b7fb4029eedd3c025e3888e24763b6a9f38e854f6f14', 33, 'answered', 1, '[17]', NULL, 86400, 1797740117.576579, 1797826517.588733);
INSERT INTO public.asks VALUES ('60b7529bf571b728', 'ab0b3a15f497ff50b8309baf3e03a78a2ba1b0993a36aedf9d5e9a676550b5b8', 35, 'answered', 1, '[18]', NULL, 86400, 1797740117.613557, 1797826517.633892);
INSERT INTO public.asks VALUES ('60b7529bf571b728', 'd983218f1edd94163afef26a1ba66e96aa71253025733ec40610afc003087235', 37, 'answered', 1, '[19]', NULL, 86400, 1797740117.652285, 1797826517.666422);
INSERT INTO public.asks VALUES ('60b7529bf571b728', 'fcda4a565e379684c919393ba5f5e72e117ad9700575152dd8bce2759f3289ab', 39, 'answered', 1, '[20]', NULL, 86400, 1797740117.693342, 1797826517.707794);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '0dc1479f7904afbc574a30a3ca23f79b0cbf4a78f1bf53d86cbc51d5685289a1', 41, 'answered', 1, '[21]', NULL, 86400, 1797740117.719815, 1797826517.729021);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '36a85fcc42c608b9e74656c3fddbefe5c3170cacc0e9e6c097734cd2494e4710', 43, 'answered', 1, '[22]', NULL, 86400, 1797740117.741741, 1797826517.74807);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '05654b88f03624ee5f6d0c16f0e593fe42254df712740e1a1b1432548dd2ea53', 45, 'answered', 1, '[23]', NULL, 86400, 1797740117.775293, 1797826517.809463);
INSERT INTO public.asks VALUES ('60b7529bf571b728', 'ef64ed559d38ca63530e2f60302dc26b9635ab656018a6dc9b3e6880f5b6b95c', 47, 'answered', 1, '[24]', NULL, 86400, 1797740117.837153, 1797826517.865284);
INSERT INTO public.asks VALUES ('60b7529bf571b728', 'a3d8eedb5abb919f0fea1b6d1dbb88c88da645edac7462f13929751dad83d64c', 49, 'answered', 1, '[25]', NULL, 86400, 1797740117.880945, 1797826517.897134);
INSERT INTO public.asks VALUES ('60b7529bf571b728', '292df6698905c4aca0783b4d5ad7b63261b8f565f9c736a8d4054ebdc7d75726', 51, 'answered', 1, '[26]', NULL, 86400, 1797740117.916516, 1797826517.923123);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '3b0b14672621c3641952870c68c433f9', 1, 'answered', 1, '[1]', NULL, 86400, 1797740118.020514, 1797826518.034424);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '47146878af367ae7766e5923dcaa1a5e', 4, 'answered', 1, '[2]', NULL, 86400, 1797740118.069573, 1797826518.083989);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '0d93c8b6fb44662a4c4ab3efcae29a8f', 7, 'answered', 1, '[3]', NULL, 86400, 1797740118.125468, 1797826518.141341);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'c9045651ebe4ac0447dc833c4e93c697', 10, 'answered', 1, '[4]', NULL, 86400, 1797740118.195647, 1797826518.226709);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'c6cd51b13b2dca3769df8b57e4bfe7c3', 13, 'answered', 1, '[5]', NULL, 86400, 1797740118.270796, 1797826518.292644);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '4184aeb16e360c996bb09a64c3ba6b3e', 16, 'answered', 1, '[6]', NULL, 86400, 1797740118.346604, 1797826518.355647);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '302b203b9ead8a86b63a4b7745c4576b', 19, 'answered', 1, '[7]', NULL, 86400, 1797740118.38928, 1797826518.399503);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '9f86e31afcbad9e4f6b61b49d631e2d2', 22, 'answered', 1, '[8]', NULL, 86400, 1797740118.427108, 1797826518.45225);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'b66da93a407a5ed1df261fd416593bcd', 25, 'answered', 1, '[9]', NULL, 86400, 1797740118.497351, 1797826518.508943);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'e7226ea520db4dbc57857af83190057f', 28, 'answered', 1, '[10]', NULL, 86400, 1797740118.536304, 1797826518.542394);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'e4a397a7d131b74bde4c914ecfbc865c', 31, 'answered', 1, '[11]', NULL, 86400, 1797740118.582778, 1797826518.594571);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '30cb6251a81f4935d31f8301025e2eee', 34, 'answered', 1, '[12]', NULL, 86400, 1797740118.626893, 1797826518.646713);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'f644f4c36ef427f0b6b1661b578f5acb', 37, 'answered', 1, '[13]', NULL, 86400, 1797740118.667866, 1797826518.68431);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'b97c7881e401a4635070187044f9ad12', 40, 'answered', 1, '[14]', NULL, 86400, 1797740118.720571, 1797826518.749029);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '790bc25cbc2811e138a7913dc417b402', 43, 'answered', 1, '[15]', NULL, 86400, 1797740118.796221, 1797826518.802845);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '09e5993f81d8fee716c53a871a75060f', 46, 'answered', 1, '[16]', NULL, 86400, 1797740118.838828, 1797826518.848349);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '68158b8bbb543a8fa659f0932cd42b96', 49, 'answered', 1, '[17]', NULL, 86400, 1797740118.896532, 1797826518.905027);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '667168fbf9e16feeaabad699be01d666', 52, 'answered', 1, '[18]', NULL, 86400, 1797740118.929062, 1797826518.936034);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'fdb4ff4ffefd500b36a7d3625bc440b9', 55, 'answered', 1, '[19]', NULL, 86400, 1797740118.980841, 1797826518.992123);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'dcfaee6c2dafd79f311998d584792f10', 58, 'answered', 1, '[20]', NULL, 86400, 1797740119.024821, 1797826519.030416);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'e9fcf33075ba2229d8e94b223ed3a9fc', 61, 'answered', 1, '[21]', NULL, 86400, 1797740119.064463, 1797826519.071807);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '661444adb4d07a4bf15f1df41aba9038', 64, 'answered', 1, '[22]', NULL, 86400, 1797740119.122897, 1797826519.133953);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '8541c9c02b2d55e28bfc43f3866494c4', 67, 'answered', 1, '[23]', NULL, 86400, 1797740119.190581, 1797826519.223857);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'cda720cb414cb19e27f723811e8db6bd', 70, 'answered', 1, '[24]', NULL, 86400, 1797740119.295434, 1797826519.326924);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '40ff24c45baca9330a5d4a3775887027', 73, 'answered', 1, '[25]', NULL, 86400, 1797740119.37525, 1797826519.385013);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'e0be1cbd558504dcfe58e4d0248f9dfa', 76, 'answered', 1, '[26]', NULL, 86400, 1797740119.410888, 1797826519.437643);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '84d599ab91e04518735f9785a4505c2a', 82, 'answered', 1, '[28]', NULL, 86400, 1797740119.530627, 1797826519.551179);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'a6ba1211e3358577ea2f0c924653aa59', 85, 'answered', 1, '[29]', NULL, 86400, 1797740119.62664, 1797826519.634431);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', '0ecaa9742b4f922ab2399bfb3c3dc847', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1797740119.707395, 1797826519.73086);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'a470ec7a24ef654bcf49a960dc7626ed', 1, 'answered', 1, '[1]', NULL, 86400, 1797740119.811169, 1797826519.928798);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '443a2aa8fecaf1f2fe2ac84fb81bc53f', 7, 'answered', 1, '[3]', NULL, 86400, 1797740120.020897, 1797826520.030985);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '5995b0231012e77b58bd231a058d578a', 19, 'answered', 1, '[7]', NULL, 86400, 1797740120.167182, 1797826520.189039);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '4d7030ba39a3f70d3d6bff703c51bfad', 22, 'answered', 1, '[8]', NULL, 86400, 1797740120.212353, 1797826520.2277);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '539c467b795765480d90038979324556', 25, 'answered', 1, '[9]', NULL, 86400, 1797740120.250325, 1797826520.262795);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '27a0b5592dc5ebd4f27241d6bcdf726b', 28, 'answered', 1, '[10]', NULL, 86400, 1797740120.288554, 1797826520.311765);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '4c556d897f4b0a6945dd1a34c9e3c4a9', 31, 'answered', 1, '[11]', NULL, 86400, 1797740120.349075, 1797826520.359164);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '40e6acf62d7d47d7c4f1bcfd0106ed2d', 34, 'answered', 1, '[12]', NULL, 86400, 1797740120.400323, 1797826520.418621);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '6399b06055f26ebd0403f694eb5f8763', 46, 'answered', 1, '[16]', NULL, 86400, 1797740120.604388, 1797826520.618763);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'df52261804ab7f60f52e416731ad30cf', 49, 'answered', 1, '[17]', NULL, 86400, 1797740120.657987, 1797826520.672856);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '560bc420928570ea9b6415326519ae52', 67, 'answered', 1, '[23]', NULL, 86400, 1797740120.986622, 1797826521.000596);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'd8630ed5c7a9e3a02685e4e9ab90710b', 76, 'answered', 1, '[26]', NULL, 86400, 1797740121.138021, 1797826521.149737);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'f8f1e1f36cfa42825c38139267d26e5d', 82, 'answered', 1, '[28]', NULL, 86400, 1797740121.253555, 1797826521.260598);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '6c18154b95cd00e32110a39af301ba02', 88, 'answered', 1, '[30]', NULL, 86400, 1797740121.322375, 1797826521.329576);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'f46801f3811480e35c4abfb91c4eae43', 79, 'answered', 1, '[27]', NULL, 86400, 1797740119.47859, 1797826519.495894);
INSERT INTO public.asks VALUES ('05932df09f0c71ad', 'f679ca0a16aa588208ade4a11f4b30af', 88, 'answered', 1, '[30]', NULL, 86400, 1797740119.664459, 1797826519.675197);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '0130561a408bf2dca58a6ace72ded78e', 4, 'answered', 1, '[2]', NULL, 86400, 1797740119.963922, 1797826519.972283);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'de8f20f95f5a7567aa2e9443d71a99ee', 10, 'answered', 1, '[4]', NULL, 86400, 1797740120.054306, 1797826520.066065);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'a800326c0ea22fbc5264d9f8e2c78044', 13, 'answered', 1, '[5]', NULL, 86400, 1797740120.085893, 1797826520.09299);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '74f1d95d5601e30772e89dc46a37357c', 16, 'answered', 1, '[6]', NULL, 86400, 1797740120.138872, 1797826520.14453);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'dbb95bf7c758b48b3e1f38a8fb1df55d', 37, 'answered', 1, '[13]', NULL, 86400, 1797740120.457628, 1797826520.471192);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '8dda8287616126961f9fe81677b88832', 40, 'answered', 1, '[14]', NULL, 86400, 1797740120.516716, 1797826520.538223);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '0d4010a19b730dd88b2ef6352a5bf535', 43, 'answered', 1, '[15]', NULL, 86400, 1797740120.570652, 1797826520.576781);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '73b4179b412c4b47cb51cd2406a7cf9e', 52, 'answered', 1, '[18]', NULL, 86400, 1797740120.709645, 1797826520.728297);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'b4ce1a50bb72a2ba0c076cf5f6068ffb', 55, 'answered', 1, '[19]', NULL, 86400, 1797740120.756421, 1797826520.775026);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '184fa41b54283590c77598f60a32c577', 58, 'answered', 1, '[20]', NULL, 86400, 1797740120.812452, 1797826520.832085);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '6e37c489d68cd633a9c2eb3417292037', 61, 'answered', 1, '[21]', NULL, 86400, 1797740120.868689, 1797826520.883919);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'd782449d5a6835ee77cdf2d9c3330d1d', 64, 'answered', 1, '[22]', NULL, 86400, 1797740120.933749, 1797826520.945148);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '185aab54bb42fc4423bcfd5c48f5f47f', 70, 'answered', 1, '[24]', NULL, 86400, 1797740121.039683, 1797826521.053246);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '7c2ec559e5d83ed8aef430aa0ef1a318', 73, 'answered', 1, '[25]', NULL, 86400, 1797740121.084053, 1797826521.090432);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'e8139674e007893722126e2828075b02', 79, 'answered', 1, '[27]', NULL, 86400, 1797740121.193479, 1797826521.213549);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', '7b3687700ce987788cc25ddb010e05dc', 85, 'answered', 1, '[29]', NULL, 86400, 1797740121.284753, 1797826521.290555);
INSERT INTO public.asks VALUES ('6b6cbf7f03b523cf', 'f9788d923260cab62b98fe6ce48146a1', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1797740121.36721, 1797826521.378881);


--
-- Data for Name: assignments; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: blackboxes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.documents VALUES ('60b7529bf571b728', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}}');
INSERT INTO public.documents VALUES ('05932df09f0c71ad', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}}');
INSERT INTO public.documents VALUES ('6b6cbf7f03b523cf', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}}');


--
-- Data for Name: evaluations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 1, 'done', 1, '[0.5,0.25,1.0]', 'import', 'blackbox', NULL, NULL, NULL, NULL, NULL, NULL, 0, '[2.59,-0.75]', 2.59, 0, true, false, false, NULL, NULL, NULL, NULL, NULL, 1797740116.67621, 1797740116.67621);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 2, 'done', 3, '[3.0,2.0,4.0]', 'start', 'blackbox', 1, 'Infinity', 2, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740116.760692, 1797740116.807559);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 3, 'failed', 6, '[0.48018036,0.15173428,0.0]', 'lattice', 'blackbox', 2, 'Infinity', 5, NULL, 86400, NULL, 0, NULL, NULL, NULL, NULL, true, false, 'maillage dégénéré', NULL, NULL, NULL, NULL, 1797740116.883463, 1797740116.935773);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 4, 'done', 7, '[1.5,0.25,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 5, NULL, 86400, NULL, 0, '[Infinity,1e+20]', 'Infinity', 1e+40, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740116.883463, 1797740116.935773);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 5, 'done', 10, '[-1.48975283,-0.46711625,2.0]', 'lattice', 'blackbox', 4, 'Infinity', 9, NULL, 86400, NULL, 0, '[8.01560460249301,1.9568690800000001]', 8.01560460249301, 3.829336596260047, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.028661, 1797740117.051787);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 6, 'done', 12, '[1.57162429,-0.11436259,3.0]', 'lattice', 'blackbox', 5, 3.829336596260047, 11, NULL, 86400, NULL, 0, '[1.659417164918004,-1.4572616999999999]', 1.659417164918004, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.059556, 1797740117.101337);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 7, 'done', 14, '[2.54672571,-0.33612196,3.0]', 'quadratic_model', 'blackbox', 6, 3.829336596260047, 13, NULL, 86400, NULL, 0, '[2.918203035975004,-2.21060375]', 2.918203035975004, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.109801, 1797740117.136584);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 8, 'done', 16, '[0.91911251,-0.65651441,5.0]', 'lattice', 'blackbox', 7, 3.829336596260047, 15, NULL, 86400, NULL, 0, '[9.1885608700385,-0.26259810000000006]', 9.1885608700385, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.14579, 1797740117.173152);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 9, 'done', 18, '[2.15978749,0.52285804,0.0]', 'nelder_mead', 'blackbox', 8, 3.829336596260047, 17, NULL, 86400, NULL, 0, '[5.9620925679605,-2.68264553]', 5.9620925679605, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.18205, 1797740117.241784);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 10, 'done', 20, '[1.57162429,0.88563741,3.0]', 'quadratic_model', 'blackbox', 9, 3.829336596260047, 19, NULL, 86400, NULL, 0, '[2.659417164918004,-2.4572617]', 2.659417164918004, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.251719, 1797740117.297951);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 11, 'done', 22, '[1.93535295,-0.9016695,6.0]', 'lattice', 'blackbox', 10, 3.829336596260047, 21, NULL, 86400, NULL, 0, '[16.605342871073702,-1.0336834499999998]', 16.605342871073702, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.315944, 1797740117.343511);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 12, 'done', 24, '[4.95480971,-0.11436259,3.0]', 'coordinate', 'blackbox', 11, 3.829336596260047, 23, NULL, 86400, NULL, 0, '[14.943271426310286,-4.84044712]', 14.943271426310286, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.353644, 1797740117.400319);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 13, 'done', 26, '[1.39183818,-1.09806832,3.0]', 'quadratic_model', 'blackbox', 12, 3.829336596260047, 25, NULL, 86400, NULL, 0, '[1.4065025713057127,-0.2937698599999998]', 1.4065025713057127, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.410592, 1797740117.464913);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 14, 'done', 28, '[0.9413959,0.59559639,7.0]', 'lattice', 'blackbox', 13, 3.829336596260047, 27, NULL, 86400, NULL, 0, '[26.42419329053681,-1.53699229]', 26.42419329053681, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.477445, 1797740117.516365);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 15, 'done', 30, '[1.08098823,-0.85657063,8.0]', 'lattice', 'blackbox', 14, 3.829336596260047, 29, NULL, 86400, NULL, 0, '[36.20453678539853,-0.2244176]', 36.20453678539853, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.520558, 1797740117.54332);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 16, 'done', 32, '[1.43430028,-0.91660982,3.0]', 'quadratic_model', 'blackbox', 15, 3.829336596260047, 31, NULL, 86400, NULL, 0, '[1.2346463852080785,-0.51769046]', 1.2346463852080785, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.547773, 1797740117.576579);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 17, 'done', 34, '[3.51024717,0.53288375,3.0]', 'poll', 'blackbox', 16, 3.829336596260047, 33, NULL, 86400, NULL, 0, '[7.118076302493008,-4.04313092]', 7.118076302493008, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.583132, 1797740117.613557);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 18, 'done', 36, '[1.11507148,-0.52260236,3.0]', 'quadratic_model', 'blackbox', 17, 3.829336596260047, 35, NULL, 86400, NULL, 0, '[1.2115961975093903,-0.5924691199999998]', 1.2115961975093903, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.619937, 1797740117.652285);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 19, 'done', 38, '[1.54928609,-1.54525211,9.0]', 'lattice', 'blackbox', 18, 3.829336596260047, 37, NULL, 86400, NULL, 0, '[49.90739566466749,-0.004033979999999993]', 49.90739566466749, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.65851, 1797740117.693342);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 20, 'done', 40, '[0.7919308,-0.11200552,3.0]', 'quadratic_model', 'blackbox', 19, 3.829336596260047, 39, NULL, 86400, NULL, 0, '[1.84612879198864,-0.6799252800000001]', 1.84612879198864, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.701433, 1797740117.719815);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 21, 'done', 42, '[1.11508148,-0.52260236,3.0]', 'cutting_planes', 'blackbox', 20, 3.829336596260047, 41, NULL, 86400, NULL, 0, '[1.2115924990389904,-0.5924791199999999]', 1.2115924990389904, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.72319, 1797740117.741741);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 22, 'done', 44, '[1.11507148,-0.52259236,3.0]', 'cutting_planes', 'blackbox', 21, 3.829336596260047, 43, NULL, 86400, NULL, 0, '[1.2116061975093904,-0.5924791199999999]', 1.2116061975093904, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.744841, 1797740117.775293);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 23, 'done', 46, '[3.34157578,-4.99972143,3.0]', 'cutting_planes', 'blackbox', 22, 3.829336596260047, 45, NULL, 86400, NULL, 0, '[9.467753095482607,1.6581456500000002]', 9.467753095482607, 2.749446996613923, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.783244, 1797740117.837153);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 24, 'done', 48, '[1.63533032,-1.92929554,3.0]', 'cutting_planes', 'blackbox', 23, 2.749446996613923, 47, NULL, 86400, NULL, 0, '[2.3417419635113026,0.29396522]', 2.3417419635113026, 0.08641555056964842, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.854736, 1797740117.880945);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 25, 'done', 50, '[1.27116663,-0.94462523,3.0]', 'cutting_planes', 'blackbox', 24, 0.08641555056964842, 49, NULL, 86400, NULL, 0, '[1.245456593225557,-0.3265414]', 1.245456593225557, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.890724, 1797740117.916516);
INSERT INTO public.evaluations VALUES ('60b7529bf571b728', 26, 'done', 52, '[1.27116978,-0.94462523,3.0]', 'cutting_planes', 'blackbox', 25, 0.08641555056964842, 51, NULL, 86400, NULL, 0, '[1.2454564115852484,-0.32654454999999993]', 1.2454564115852484, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740117.920376, 1797740117.937671);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.027183, 1797740118.048947);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 2, 'done', 5, '[3.0,2.0,6.0,1.0]', 'lattice', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[21.59,-5.0]', 21.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.078845, 1797740118.107434);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 3, 'done', 8, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.134154, 1797740118.173762);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 4, 'done', 11, '[0.96583857,1.98875083,2.0,0.8]', 'lattice', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[2.800414691299645,-2.9545894]', 2.800414691299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.207222, 1797740118.25708);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 5, 'done', 14, '[-0.29823301,2.39606079,0.0,1.55]', 'lattice', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[9.65040954425366,-2.09782778]', 9.65040954425366, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.279231, 1797740118.32239);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 6, 'done', 17, '[1.98293484,1.98875083,2.0,0.8]', 'quadratic_model', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[3.1551508256858254,-3.9716856700000003]', 3.1551508256858254, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.349611, 1797740118.374912);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 7, 'done', 20, '[-0.4272523,0.49123291,2.0,1.35]', 'lattice', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[4.17463341785529,-0.06398061000000005]', 4.17463341785529, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.395955, 1797740118.413908);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 8, 'done', 23, '[1.28237142,2.65724068,2.0,1.4]', 'lattice', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[3.357551446832817,-3.9396121]', 3.357551446832817, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.446568, 1797740118.48278);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 9, 'done', 26, '[0.96583857,1.98875083,2.0,1.05]', 'lattice', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[2.800414691299645,-2.9545894]', 2.800414691299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.505385, 1797740118.526982);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 10, 'done', 29, '[0.96583857,0.97165456,2.0,0.8]', 'quadratic_model', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[1.783318421299645,-1.93749313]', 1.783318421299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.538509, 1797740118.559525);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 11, 'done', 32, '[1.36943668,-0.60560686,1.0,0.6]', 'lattice', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[1.0992145925294223,-0.76382982]', 1.0992145925294223, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.588795, 1797740118.61387);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 12, 'done', 35, '[1.00511099,-0.7829532,2.0,0.6]', 'lattice', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[0.16991272821878023,-0.2221577899999999]', 0.16991272821878023, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.642935, 1797740118.65834);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 13, 'done', 38, '[0.17017757,-1.20282817,2.0,0.6]', 'nelder_mead', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[1.7793268933311048,1.0326506000000002]', 1.7793268933311048, 1.0663672616803603, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.678063, 1797740118.707748);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 15, 'done', 44, '[1.00511099,0.23414307,2.0,0.6]', 'quadratic_model', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[1.0211025982187802,-1.23925406]', 1.0211025982187802, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.798859, 1797740118.813167);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 18, 'done', 53, '[1.96319201,-1.1243702,2.0,0.6]', 'quadratic_model', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[0.8641938421278401,-0.83882181]', 0.8641938421278401, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.93161, 1797740118.955437);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 20, 'done', 59, '[1.2586667,-0.7829532,2.0,0.6]', 'coordinate', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[0.08466164168889007,-0.4757135]', 0.08466164168889007, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.027446, 1797740119.046564);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 22, 'done', 65, '[1.26448636,-0.73917413,2.0,0.6]', 'quadratic_model', 'blackbox', 22, 1.0663672616803603, 64, NULL, 86400, NULL, 0, '[0.04043534862604963,-0.52531223]', 0.04043534862604963, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.129093, 1797740119.167649);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 23, 'done', 68, '[1.3182337,-0.92862709,2.0,0.3]', 'lattice', 'blackbox', 23, 1.0663672616803603, 67, NULL, 86400, NULL, 0, '[0.22895955781569002,-0.38960660999999996]', 0.22895955781569002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.214854, 1797740119.266694);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 25, 'done', 74, '[1.31494034,-1.04272202,2.0,0.6]', 'quadratic_model', 'blackbox', 25, 1.0663672616803603, 73, NULL, 86400, NULL, 0, '[0.3429452337593157,-0.2722183199999999]', 0.3429452337593157, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.379217, 1797740119.401754);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 26, 'done', 77, '[1.2291597,-0.57559388,4.0,0.8]', 'lattice', 'blackbox', 26, 1.0663672616803603, 76, NULL, 86400, NULL, 0, '[4.12942446810409,-0.6535658200000001]', 4.12942446810409, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.431679, 1797740119.460156);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 29, 'done', 86, '[1.26448636,-0.73917413,2.0,0.5]', 'lattice', 'blackbox', 29, 1.0663672616803603, 85, NULL, 86400, NULL, 0, '[0.04043534862604963,-0.52531223]', 0.04043534862604963, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.629606, 1797740119.653247);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 30, 'done', 89, '[1.19163596,-0.59269839,2.0,0.45]', 'lattice', 'blackbox', 30, 1.0663672616803603, 88, NULL, 86400, NULL, 0, '[0.11904437516512156,-0.5989375699999999]', 0.11904437516512156, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.667985, 1797740119.69467);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.813879, 1797740119.943431);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 3, 'done', 8, '[3.0,3.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.025554, 1797740120.046521);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 4, 'done', 11, '[4.0,2.0,5.0,0.85]', 'poll', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[18.990000000000002,-6.0]', 18.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.062323, 1797740120.076545);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 5, 'done', 14, '[3.0,3.0,4.0,0.95]', 'poll', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.087685, 1797740120.112558);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 12, 'done', 35, '[2.0,2.0,3.0,0.8]', 'quadratic_model', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[4.1899999999999995,-4.0]', 4.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.405449, 1797740120.441012);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 13, 'done', 38, '[1.0,3.0,3.0,0.8]', 'quadratic_model', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[4.79,-4.0]', 4.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.468303, 1797740120.487329);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 17, 'done', 50, '[0.0,1.0,3.0,0.8]', 'nelder_mead', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.666605, 1797740120.698329);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 18, 'done', 53, '[-1.0,2.0,2.0,0.8]', 'nelder_mead', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[7.989999999999999,-1.0]', 7.989999999999999, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.723949, 1797740120.746567);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 19, 'done', 56, '[1.0,2.0,3.0,0.75]', 'nelder_mead', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.771514, 1797740120.795242);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 20, 'done', 59, '[1.0,2.0,3.0,1.0]', 'nelder_mead', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.828453, 1797740120.856016);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 21, 'done', 62, '[2.0,3.0,3.0,0.9]', 'nelder_mead', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[5.19,-5.0]', 5.19, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.877543, 1797740120.906079);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 24, 'done', 71, '[-4.0,3.0,2.0,0.75]', 'poll', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[31.79,1.0]', 31.79, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.048206, 1797740121.068565);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 26, 'done', 77, '[1.0,2.0,3.0,1.8]', 'poll', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.145303, 1797740121.173414);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 28, 'done', 83, '[1.0,2.0,3.0,0.1]', 'poll', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.257698, 1797740121.270956);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 30, 'done', 89, '[5.0,1.0,4.0,0.85]', 'poll', 'blackbox', 30, 'Infinity', 88, NULL, 86400, NULL, 0, '[19.39,-6.0]', 19.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.325815, 1797740121.354022);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 31, 'pending', NULL, '[-4.0,1.0,2.0,1.05]', 'poll', 'blackbox', 31, 'Infinity', 91, 'node 7', 86400, 1797826521.378881, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.37469, NULL);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 32, 'pending', NULL, '[2.0,3.0,5.0,0.9]', 'poll', 'blackbox', 32, 'Infinity', 91, 'node 7', 86400, 1797826521.378881, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.37469, NULL);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 14, 'done', 41, '[2.70473963,-2.3924001,2.0,0.35]', 'lattice', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[3.6656935280925373,-0.31233953000000003]', 3.6656935280925373, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.743013, 1797740118.772004);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 16, 'done', 47, '[1.29741942,-1.09455534,2.0,1.1]', 'lattice', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[0.3945619993931365,-0.2028640799999999]', 0.3945619993931365, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.842227, 1797740118.881918);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 17, 'done', 50, '[1.25747131,-0.97019655,2.0,0.7]', 'lattice', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[0.2720052394731162,-0.28727475999999985]', 0.2720052394731162, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.899165, 1797740118.916773);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 19, 'done', 56, '[1.00511099,-0.7829532,2.0,0.4]', 'lattice', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[0.16991272821878023,-0.2221577899999999]', 0.16991272821878023, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740118.988313, 1797740119.012596);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 21, 'done', 62, '[1.32956716,-1.15118376,3.0,0.35]', 'lattice', 'blackbox', 21, 1.0663672616803603, 61, NULL, 86400, NULL, 0, '[1.4520579769504656,-0.1783834000000002]', 1.4520579769504656, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.06662, 1797740119.088457);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 24, 'done', 71, '[1.26448636,-0.73917413,2.0,0.75]', 'lattice', 'blackbox', 24, 1.0663672616803603, 70, NULL, 86400, NULL, 0, '[0.04043534862604963,-0.52531223]', 0.04043534862604963, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.317201, 1797740119.353416);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 27, 'done', 80, '[1.31106109,-0.51278272,2.0,0.65]', 'lattice', 'blackbox', 27, 1.0663672616803603, 79, NULL, 86400, NULL, 0, '[0.18733962771198803,-0.7982783699999999]', 0.18733962771198803, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.481688, 1797740119.516519);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 28, 'done', 83, '[1.39628512,-0.46137213,2.0,0.6]', 'quadratic_model', 'blackbox', 28, 1.0663672616803603, 82, NULL, 86400, NULL, 0, '[0.24789869433341435,-0.9349129899999999]', 0.24789869433341435, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.542763, 1797740119.575592);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 31, 'pending', NULL, '[1.15681514,-0.5951677,2.0,0.6]', 'quadratic_model', 'blackbox', 31, 1.0663672616803603, 91, 'node 7', 86400, 1797826519.73086, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.723024, NULL);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 32, 'pending', NULL, '[1.17927634,-0.9827671,1.0,0.75]', 'lattice', 'blackbox', 32, 1.0663672616803603, 91, 'node 7', 86400, 1797826519.73086, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.723024, NULL);
INSERT INTO public.evaluations VALUES ('05932df09f0c71ad', 33, 'pending', NULL, '[1.26448636,-0.73917413,0.0,0.6]', 'poll', 'blackbox', 33, 1.0663672616803603, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.723024, NULL);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 2, 'done', 5, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740119.966308, 1797740119.994371);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 6, 'done', 17, '[2.0,2.0,4.0,0.75]', 'poll', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[7.1899999999999995,-4.0]', 7.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.14254, 1797740120.153967);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 7, 'done', 20, '[-2.0,2.0,4.0,0.1]', 'speculative', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[17.59,0.0]', 17.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.18342, 1797740120.200662);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 8, 'done', 23, '[3.0,2.0,4.0,0.75]', 'quadratic_model', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.219427, 1797740120.24203);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 9, 'done', 26, '[2.0,3.0,4.0,0.75]', 'quadratic_model', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[8.190000000000001,-5.0]', 8.190000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.259119, 1797740120.279969);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 10, 'done', 29, '[1.0,2.0,3.0,0.8]', 'nelder_mead', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.306425, 1797740120.335901);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 11, 'done', 32, '[-3.0,2.0,0.0,1.0]', 'speculative', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[25.189999999999998,1.0]', 25.189999999999998, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.355741, 1797740120.380082);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 14, 'done', 41, '[-1.0,3.0,2.0,0.75]', 'nelder_mead', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[8.989999999999998,-2.0]', 8.989999999999998, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.529973, 1797740120.552472);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 15, 'done', 44, '[1.0,2.0,3.0,0.9]', 'nelder_mead', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.573202, 1797740120.589159);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 16, 'done', 47, '[0.0,2.0,3.0,0.6]', 'nelder_mead', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[5.390000000000001,-2.0]', 5.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.615032, 1797740120.634266);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 22, 'done', 65, '[1.0,2.0,3.0,0.85]', 'nelder_mead', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.941342, 1797740120.965597);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 23, 'done', 68, '[0.0,1.0,1.0,0.7]', 'poll', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740120.996227, 1797740121.028779);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 25, 'done', 74, '[5.0,3.0,1.0,0.85]', 'poll', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[18.39,-8.0]', 18.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.088095, 1797740121.119245);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 27, 'done', 80, '[-2.0,3.0,0.0,0.95]', 'poll', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[18.59,-1.0]', 18.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.203905, 1797740121.238209);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 29, 'done', 86, '[-3.0,1.0,5.0,0.75]', 'poll', 'blackbox', 29, 'Infinity', 85, NULL, 86400, NULL, 0, '[29.189999999999998,2.0]', 29.189999999999998, 4, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.287444, 1797740121.307688);
INSERT INTO public.evaluations VALUES ('6b6cbf7f03b523cf', 33, 'pending', NULL, '[1.0,2.0,1.0,0.35]', 'poll', 'blackbox', 33, 'Infinity', NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797740121.37469, NULL);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('60b7529bf571b728', 1, 'created', '{"forked_from":null}', 1797740116.578823);
INSERT INTO public.events VALUES ('60b7529bf571b728', 2, 'imported', '{"imported":1,"suggested":0,"skipped":0}', 1797740116.712038);
INSERT INTO public.events VALUES ('60b7529bf571b728', 3, 'evaluation', '{"id":2,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":1}', 1797740116.85226);
INSERT INTO public.events VALUES ('60b7529bf571b728', 4, 'evaluation', '{"id":3,"status":"failed","step":"lattice","kind":"blackbox","f":null,"h":null,"feasible":null,"error":"maillage d\u00e9g\u00e9n\u00e9r\u00e9","improved":false,"evaluations":2}', 1797740116.956161);
INSERT INTO public.events VALUES ('60b7529bf571b728', 5, 'evaluation', '{"id":4,"status":"done","step":"quadratic_model","kind":"blackbox","f":"inf","h":1e+40,"feasible":false,"error":null,"improved":false,"evaluations":3}', 1797740116.956161);
INSERT INTO public.events VALUES ('60b7529bf571b728', 6, 'parameters', '{"changes":{"max_bb_eval":{"from":15,"to":25}}}', 1797740116.993258);
INSERT INTO public.events VALUES ('60b7529bf571b728', 7, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":8.01560460249301,"h":3.829336596260047,"feasible":false,"error":null,"improved":false,"evaluations":4}', 1797740117.06637);
INSERT INTO public.events VALUES ('60b7529bf571b728', 8, 'evaluation', '{"id":6,"status":"done","step":"lattice","kind":"blackbox","f":1.659417164918004,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":5}', 1797740117.118307);
INSERT INTO public.events VALUES ('60b7529bf571b728', 9, 'evaluation', '{"id":7,"status":"done","step":"quadratic_model","kind":"blackbox","f":2.918203035975004,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":6}', 1797740117.15332);
INSERT INTO public.events VALUES ('60b7529bf571b728', 10, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":9.1885608700385,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797740117.199476);
INSERT INTO public.events VALUES ('60b7529bf571b728', 11, 'evaluation', '{"id":9,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.9620925679605,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797740117.262083);
INSERT INTO public.events VALUES ('60b7529bf571b728', 12, 'evaluation', '{"id":10,"status":"done","step":"quadratic_model","kind":"blackbox","f":2.659417164918004,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797740117.322686);
INSERT INTO public.events VALUES ('60b7529bf571b728', 13, 'evaluation', '{"id":11,"status":"done","step":"lattice","kind":"blackbox","f":16.605342871073702,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":10}', 1797740117.364023);
INSERT INTO public.events VALUES ('60b7529bf571b728', 14, 'evaluation', '{"id":12,"status":"done","step":"coordinate","kind":"blackbox","f":14.943271426310286,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":11}', 1797740117.426288);
INSERT INTO public.events VALUES ('60b7529bf571b728', 15, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.4065025713057127,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":12}', 1797740117.487716);
INSERT INTO public.events VALUES ('60b7529bf571b728', 16, 'evaluation', '{"id":14,"status":"done","step":"lattice","kind":"blackbox","f":26.42419329053681,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1797740117.525613);
INSERT INTO public.events VALUES ('60b7529bf571b728', 17, 'evaluation', '{"id":15,"status":"done","step":"lattice","kind":"blackbox","f":36.20453678539853,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1797740117.554427);
INSERT INTO public.events VALUES ('60b7529bf571b728', 18, 'evaluation', '{"id":16,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.2346463852080785,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":15}', 1797740117.588733);
INSERT INTO public.events VALUES ('60b7529bf571b728', 19, 'evaluation', '{"id":17,"status":"done","step":"poll","kind":"blackbox","f":7.118076302493008,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797740117.633892);
INSERT INTO public.events VALUES ('60b7529bf571b728', 20, 'evaluation', '{"id":18,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.2115961975093903,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":17}', 1797740117.666422);
INSERT INTO public.events VALUES ('60b7529bf571b728', 21, 'evaluation', '{"id":19,"status":"done","step":"lattice","kind":"blackbox","f":49.90739566466749,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797740117.707794);
INSERT INTO public.events VALUES ('60b7529bf571b728', 22, 'evaluation', '{"id":20,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.84612879198864,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797740117.729021);
INSERT INTO public.events VALUES ('60b7529bf571b728', 23, 'evaluation', '{"id":21,"status":"done","step":"cutting_planes","kind":"blackbox","f":1.2115924990389904,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":20}', 1797740117.74807);
INSERT INTO public.events VALUES ('60b7529bf571b728', 24, 'evaluation', '{"id":22,"status":"done","step":"cutting_planes","kind":"blackbox","f":1.2116061975093904,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797740117.809463);
INSERT INTO public.events VALUES ('60b7529bf571b728', 25, 'evaluation', '{"id":23,"status":"done","step":"cutting_planes","kind":"blackbox","f":9.467753095482607,"h":2.749446996613923,"feasible":false,"error":null,"improved":false,"evaluations":22}', 1797740117.865284);
INSERT INTO public.events VALUES ('60b7529bf571b728', 26, 'evaluation', '{"id":24,"status":"done","step":"cutting_planes","kind":"blackbox","f":2.3417419635113026,"h":0.08641555056964842,"feasible":false,"error":null,"improved":false,"evaluations":23}', 1797740117.897134);
INSERT INTO public.events VALUES ('60b7529bf571b728', 27, 'evaluation', '{"id":25,"status":"done","step":"cutting_planes","kind":"blackbox","f":1.245456593225557,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1797740117.923123);
INSERT INTO public.events VALUES ('60b7529bf571b728', 28, 'evaluation', '{"id":26,"status":"done","step":"cutting_planes","kind":"blackbox","f":1.2454564115852484,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797740117.950265);
INSERT INTO public.events VALUES ('60b7529bf571b728', 29, 'status', '{"status":"finished","stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"pause_reason":null}', 1797740117.950265);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 1, 'created', '{"forked_from":null}', 1797740117.997139);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1797740118.060392);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 3, 'evaluation', '{"id":2,"status":"done","step":"lattice","kind":"blackbox","f":21.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1797740118.117148);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1797740118.19925);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 5, 'evaluation', '{"id":4,"status":"done","step":"lattice","kind":"blackbox","f":2.800414691299645,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":4}', 1797740118.266579);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 6, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":9.65040954425366,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1797740118.341514);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 7, 'evaluation', '{"id":6,"status":"done","step":"quadratic_model","kind":"blackbox","f":3.1551508256858254,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":6}', 1797740118.391884);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 8, 'evaluation', '{"id":7,"status":"done","step":"lattice","kind":"blackbox","f":4.17463341785529,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797740118.434769);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 9, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":3.357551446832817,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797740118.502521);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 10, 'evaluation', '{"id":9,"status":"done","step":"lattice","kind":"blackbox","f":2.800414691299645,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797740118.542394);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 12, 'evaluation', '{"id":11,"status":"done","step":"lattice","kind":"blackbox","f":1.0992145925294223,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":11}', 1797740118.633468);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 13, 'evaluation', '{"id":12,"status":"done","step":"lattice","kind":"blackbox","f":0.16991272821878023,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":12}', 1797740118.673061);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 16, 'evaluation', '{"id":15,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.0211025982187802,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1797740118.825693);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 19, 'evaluation', '{"id":18,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.8641938421278401,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797740118.977726);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 21, 'evaluation', '{"id":20,"status":"done","step":"coordinate","kind":"blackbox","f":0.08466164168889007,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":20}', 1797740119.059491);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 23, 'evaluation', '{"id":22,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.04043534862604963,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":22}', 1797740119.197496);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 26, 'evaluation', '{"id":25,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.3429452337593157,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797740119.416318);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 27, 'evaluation', '{"id":26,"status":"done","step":"lattice","kind":"blackbox","f":4.12942446810409,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1797740119.47397);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 30, 'evaluation', '{"id":29,"status":"done","step":"lattice","kind":"blackbox","f":0.04043534862604963,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":29}', 1797740119.675197);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 1, 'created', '{"forked_from":null}', 1797740119.784603);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1797740119.9568);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1797740120.058097);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 5, 'evaluation', '{"id":4,"status":"done","step":"poll","kind":"blackbox","f":18.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":4}', 1797740120.09299);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 6, 'evaluation', '{"id":5,"status":"done","step":"poll","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1797740120.128874);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 13, 'evaluation', '{"id":12,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1797740120.460725);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 14, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1797740120.507815);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 18, 'evaluation', '{"id":17,"status":"done","step":"nelder_mead","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1797740120.718871);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 19, 'evaluation', '{"id":18,"status":"done","step":"nelder_mead","kind":"blackbox","f":7.989999999999999,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797740120.762604);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 20, 'evaluation', '{"id":19,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797740120.818884);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 21, 'evaluation', '{"id":20,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1797740120.872442);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 22, 'evaluation', '{"id":21,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.19,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797740120.926831);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 24, 'evaluation', '{"id":23,"status":"done","step":"poll","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797740121.04473);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 25, 'evaluation', '{"id":24,"status":"done","step":"poll","kind":"blackbox","f":31.79,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":24}', 1797740121.080736);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 27, 'evaluation', '{"id":26,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1797740121.188168);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 29, 'evaluation', '{"id":28,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":28}', 1797740121.282636);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 31, 'evaluation', '{"id":30,"status":"done","step":"poll","kind":"blackbox","f":19.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1797740121.370863);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 32, 'status', '{"status":"paused","stop_reason":null,"pause_reason":null}', 1797740121.417613);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 11, 'evaluation', '{"id":10,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.783318421299645,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1797740118.577549);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 14, 'evaluation', '{"id":13,"status":"done","step":"nelder_mead","kind":"blackbox","f":1.7793268933311048,"h":1.0663672616803603,"feasible":false,"error":null,"improved":false,"evaluations":13}', 1797740118.7294);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 15, 'evaluation', '{"id":14,"status":"done","step":"lattice","kind":"blackbox","f":3.6656935280925373,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1797740118.793174);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 17, 'evaluation', '{"id":16,"status":"done","step":"lattice","kind":"blackbox","f":0.3945619993931365,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797740118.890358);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 18, 'evaluation', '{"id":17,"status":"done","step":"lattice","kind":"blackbox","f":0.2720052394731162,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1797740118.924328);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 20, 'evaluation', '{"id":19,"status":"done","step":"lattice","kind":"blackbox","f":0.16991272821878023,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797740119.019082);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 22, 'evaluation', '{"id":21,"status":"done","step":"lattice","kind":"blackbox","f":1.4520579769504656,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797740119.113703);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 24, 'evaluation', '{"id":23,"status":"done","step":"lattice","kind":"blackbox","f":0.22895955781569002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797740119.306918);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 25, 'evaluation', '{"id":24,"status":"done","step":"lattice","kind":"blackbox","f":0.04043534862604963,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1797740119.364139);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 28, 'evaluation', '{"id":27,"status":"done","step":"lattice","kind":"blackbox","f":0.18733962771198803,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1797740119.532871);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 29, 'evaluation', '{"id":28,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.24789869433341435,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":28}', 1797740119.609068);
INSERT INTO public.events VALUES ('05932df09f0c71ad', 31, 'evaluation', '{"id":30,"status":"done","step":"lattice","kind":"blackbox","f":0.11904437516512156,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1797740119.713554);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 3, 'evaluation', '{"id":2,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1797740120.008731);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 7, 'evaluation', '{"id":6,"status":"done","step":"poll","kind":"blackbox","f":7.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":6}', 1797740120.175214);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 8, 'evaluation', '{"id":7,"status":"done","step":"speculative","kind":"blackbox","f":17.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797740120.215107);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 9, 'evaluation', '{"id":8,"status":"done","step":"quadratic_model","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797740120.25525);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 10, 'evaluation', '{"id":9,"status":"done","step":"quadratic_model","kind":"blackbox","f":8.190000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797740120.297388);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 11, 'evaluation', '{"id":10,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1797740120.351633);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 12, 'evaluation', '{"id":11,"status":"done","step":"speculative","kind":"blackbox","f":25.189999999999998,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":11}', 1797740120.392297);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 15, 'evaluation', '{"id":14,"status":"done","step":"nelder_mead","kind":"blackbox","f":8.989999999999998,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1797740120.565072);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 16, 'evaluation', '{"id":15,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1797740120.609008);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 17, 'evaluation', '{"id":16,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797740120.650786);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 23, 'evaluation', '{"id":22,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1797740120.98828);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 26, 'evaluation', '{"id":25,"status":"done","step":"poll","kind":"blackbox","f":18.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797740121.131936);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 28, 'evaluation', '{"id":27,"status":"done","step":"poll","kind":"blackbox","f":18.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1797740121.248141);
INSERT INTO public.events VALUES ('6b6cbf7f03b523cf', 30, 'evaluation', '{"id":29,"status":"done","step":"poll","kind":"blackbox","f":29.189999999999998,"h":4.0,"feasible":false,"error":null,"improved":false,"evaluations":29}', 1797740121.320174);


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('5284233d644c34fe');


--
-- Data for Name: keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keys VALUES ('5a725a1552e7', 'a6d1144943643444fce888e5abcc6be5ae65a813dfd1824943588f2d732d6cb7', 'admin', 'operator', NULL, NULL, 1797740109.48528, NULL);
INSERT INTO public.keys VALUES ('d6826c695e19', '43536ec8eee7ada039db2977053947b054ed71ea14f16f8b1ee25d511ad7c159', 'user', 'owner', NULL, NULL, 1797740111.385811, NULL);
INSERT INTO public.keys VALUES ('95fe5e92a50c', '20981b5bf2e3c21711e17fde6ac4798fdfe4b436fb8b5a61f6c8705e074e60d8', 'user', 'former', NULL, NULL, 1797740113.464291, 1797740115.852972);
INSERT INTO public.keys VALUES ('6baa6979a0c700ae', '793c8f4fc2a01a461a9542bff7d132a46ae0af76d945db25ac9fc6f000fa46dd', 'worker', 'owner', '05932df09f0c71ad', 'd6826c695e19', 1797740121.439469, NULL);


--
-- Data for Name: receipts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.runs VALUES (1, '60b7529bf571b728', 'bowl', 'owner', NULL, '{"type":"client"}', 'finished', '{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."}', NULL, 29, 1, 53, 53, 29, NULL, NULL, 0, 1.36673903465271, 1797740116.578285, 1797740117.94503, 1797740117.937561);
INSERT INTO public.runs VALUES (2, '05932df09f0c71ad', 'bowl', 'owner', NULL, '{"type":"client"}', 'running', NULL, NULL, 60, 0, 92, 92, 31, NULL, NULL, 0, 1.755890130996704, 1797740117.997001, 1797740119.752896, 1797740119.707302);
INSERT INTO public.runs VALUES (3, '6b6cbf7f03b523cf', 'bowl', 'owner', NULL, '{"type":"client"}', 'paused', NULL, NULL, 62, 0, 92, 92, 32, NULL, NULL, 0, 1.6307740211486816, 1797740119.784497, 1797740121.415276, 1797740121.367124);


--
-- Data for Name: states; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.states VALUES ('60b7529bf571b728', '[]', '{"best_feasible":{"id":21,"x":[1.11508148,-0.52260236,3],"variables":{"a":1.11508148,"b":-0.52260236,"n":3},"outputs":[1.2115924990389904,-0.5924791199999999],"f":1.2115924990389904,"h":0.0},"best_infeasible":{"id":24,"x":[1.63533032,-1.92929554,3],"variables":{"a":1.63533032,"b":-1.92929554,"n":3},"outputs":[2.3417419635113026,0.29396522],"f":2.3417419635113026,"h":0.08641555056964842},"counts":{"evaluations":25,"failed":1,"pending":0,"cache_hits":0,"iterations":8,"blocks":25,"surrogate_evaluations":0},"max_bb_eval":25,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,5.0,5.0],"mesh_size":[1.0,1.0,1.0],"h_max":0.08641555056964842,"search_errors":0,"mesh_index":[2,2,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}},"random":{"state":"253830728178602813978304125291088674505","inc":"194290289479364712180083596243593368443","has_uint32":"0","uinteger":"1623576073"},"ledger":{"history_length":26,"last_id":26,"pending":[],"abandoned":[],"cache_hits":0,"blocks":25},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":0,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"},"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAA"}},"barrier":{"h_max":0.08641555056964842,"uses_filter":false,"feasible":20,"front":[23],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[3],"order":"C","data":"Op8y5eCl4D8qszm10IH2vwAAAAAAAAAA"},"iteration":8,"succeeded_at":7,"last_winner":23,"evaluations":25,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.28324719620891414,"holds_categories":false,"trail":[[0.0,0.0,2.59],[0.0,0.0,1.659417164918004],[0.0,0.0,1.4065025713057127],[0.0,0.0,1.2346463852080785],[0.0,0.0,1.2115924990389904],[0.0,0.0,1.2115924990389904]],"first_objective":2.59,"waits":[]},"poll":{"rounds":[{"number":1,"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAA"},"fans":[{"center":15,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"},"vector":{"type":"<f8","shape":[3],"order":"C","data":"fYr6T8iK6L+MJdwRmXLaP2FLvAyya9+/"},"signs":{"type":"<f8","shape":[3],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPA/"},"choices":0}},{"center":4,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"},"vector":{"type":"<f8","shape":[3],"order":"C","data":"zO+NL2AD7z+XtY7K4Ga9PymAVwMv6Ms/"},"signs":{"type":"<f8","shape":[3],"order":"C","data":"AAAAAAAA8L8AAAAAAADwPwAAAAAAAPC/"},"choices":0}}],"queue":{"type":"<i8","shape":[7,2],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAwAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAA=="},"out":0,"success":0,"screening":null}],"drawn":1},"schedule":{"accounts":{"quasi_newton":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"burst":0,"turns":0},"speculative":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.05279875280331855,"burst":0,"turns":0},"quadratic_model":{"rate":0.19396482030254952,"gain":0.24802031669435926,"cost":3.651605160592727,"credit":2.839348683161269,"burst":0,"turns":0},"nelder_mead":{"rate":0.0,"gain":0.0,"cost":0.41812033521917696,"credit":-0.7360062359834075,"burst":0,"turns":0},"lattice":{"rate":0.317329326,"gain":0.33360084601192525,"cost":3.674407441072498,"credit":3.140420481591493,"burst":0,"turns":0},"cutting_planes":{"rate":5.21522179629303e-07,"gain":2.8618058933797524e-06,"cost":5.298162187499999,"credit":-5.1058278171289215,"burst":18,"turns":2},"coordinate":{"rate":0.0,"gain":0.0,"cost":0.48767497911552943,"credit":-0.7360062359834075,"burst":0,"turns":0},"separable":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":1.2812786075230642,"burst":0,"turns":0},"poll":{"rate":0.0,"gain":0.0,"cost":0.6302494097246091,"credit":-0.7360062359834073,"burst":0,"turns":0}},"recent_gain":0.24727172499603203},"searches":{"quasi_newton":{"version":1,"state":{"round":null,"turns":{"own_yield":"inf","others_yield":"inf","watched_from":0,"watched_row":-1,"looks":0,"most_looks":4},"secants":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"changes":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""}},"rounds":0,"failures":0,"least_difference":0.0,"previous":-1,"gradient":{"type":"<f8","shape":[0],"order":"C","data":""},"multipliers":{"type":"<f8","shape":[0],"order":"C","data":""}}},"speculative":{"version":1,"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}}},"quadratic_model":{"version":1,"state":{"center":17,"followed":5,"radius":0.3000000015142749,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"OVnbh6zp7z8cVZJSjAmyv6Ww1jj/vLK/j2ZhIGAg8D8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"+q/2ipOd8j+Kbo5W60EBQIlujlbrQQFAt1Q6Uirk9j/gza9jFP6XPZ/aWLatXsO9oNpYtq1ew70aWjwQNA6jPQ=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"MzMzMzOtkT0="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":true,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[5,0,6,7],"move":2,"reflected":8,"shrunk":0,"tried":1,"ended_at":-1}},"lattice":{"version":1,"state":{"reach":10.0,"misses":5}},"cutting_planes":{"version":1,"state":{"center":17,"radius":0.31499999999999995,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"last_gain":0.0,"rows":[17],"slopes":{"type":"<f8","shape":[1,2],"order":"C","data":"AEFS65Kr178AAAAAAADwPw=="},"probed":24,"sent":1,"slope":{"type":"<f8","shape":[2],"order":"C","data":"AsWkAhWGrb8AAAAAAAAAAA=="},"aim":[17,0.47979092705109305,1.0,0.44999999999999996],"rests_until":0,"ended_at":-1}},"coordinate":{"version":1,"state":{"turn":1}},"separable":{"version":1,"state":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""},"turn":0,"visits":[],"merge":{"values":{"type":"<f8","shape":[0],"order":"C","data":""},"incumbent":-1,"is_out":false}}}},"front":null,"noise":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.36673903465271,"gained_at":20,"gained_rank":[0.0,0.0,1.2115924990389904],"uncounted_in_a_row":0,"proven_gains":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"user_points":{"iteration":-1,"points":[]}}}');
INSERT INTO public.states VALUES ('05932df09f0c71ad', '[]', '{"best_feasible":{"id":22,"x":[1.26448636,-0.73917413,2,0.6],"variables":{"a":1.26448636,"b":-0.73917413,"n":2,"skin":0.6},"outputs":[0.04043534862604963,-0.52531223],"f":0.04043534862604963,"h":0.0},"best_infeasible":{"id":13,"x":[0.17017757,-1.20282817,2,0.6],"variables":{"a":0.17017757,"b":-1.20282817,"n":2,"skin":0.6},"outputs":[1.7793268933311048,1.0326506000000002],"f":1.7793268933311048,"h":1.0663672616803603},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":0,"iterations":6,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,5.0,5.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":1.0663672616803603,"search_errors":0,"mesh_index":[2,2,2,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}},"random":{"state":"46404124620421709483701529849098508238","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"2881701759"},"ledger":{"history_length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"JBWdl1CC8j9WVuQhnQvjvwAAAAAAAABAMzMzMzMz4z8="},"step":"quadratic_model","kind":"blackbox","h_max":1.0663672616803603,"block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"+vET3lDe8j9etkL903LvvwAAAAAAAPA/AAAAAAAA6D8="},"step":"lattice","kind":"blackbox","h_max":1.0663672616803603,"block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"YwKnDFY79D+txkyBUKfnvwAAAAAAAAAAMzMzMzMz4z8="},"step":"poll","kind":"blackbox","h_max":1.0663672616803603,"block":33}],"abandoned":[],"cache_hits":0,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":1.0663672616803603,"uses_filter":false,"feasible":21,"front":[12],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[4],"order":"C","data":"AD/7FVvWdz9gcMzTNWqmPwAAAAAAAAAAAAAAAAAAAAA="},"iteration":6,"succeeded_at":5,"last_winner":21,"evaluations":29,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.330078125,"holds_categories":false,"trail":[[0.0,0.0,2.800414691299645],[0.0,0.0,1.0992145925294223],[0.0,0.0,0.16991272821878023],[0.0,0.0,0.08466164168889007],[0.0,0.0,0.04043534862604963]],"first_objective":9.59,"waits":[{"row":30,"step":"quadratic_model","tag":[21.0,0.18307732809858027,0.9999999848343247,1.0,0.0,0.37543427356104275,-0.19676015226659652,-0.5616474400003685]},{"row":31,"step":"lattice","tag":[]},{"row":32,"step":"poll","tag":[1]}]},"poll":{"rounds":[{"number":1,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":21,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"F/Snq4W25L/7VHg0lEfmv0RXm4yhg5w/dEIiG0/H0z8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPA/AAAAAAAA8D8="},"choices":0}},{"center":12,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"+WOxr4BK6z/3HzroE1/Dv/BGVMJ24NA/QVBELkor2z8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPA/AAAAAAAA8D8="},"choices":0}}],"queue":{"type":"<i8","shape":[9,2],"order":"C","data":"AAAAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAHAAAAAAAAAAAAAAAAAAAABQAAAAAAAAABAAAAAAAAAAEAAAAAAAAA"},"out":1,"success":0,"screening":null}],"drawn":1},"schedule":{"accounts":{"quasi_newton":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"burst":0,"turns":0},"speculative":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.05886159442749008,"burst":0,"turns":0},"quadratic_model":{"rate":0.1616495381610475,"gain":0.46566808141525684,"cost":4.670262900916208,"credit":0.048038751126228796,"burst":0,"turns":3},"nelder_mead":{"rate":0.0,"gain":0.0,"cost":0.4850450794135589,"credit":-0.7056920278625494,"burst":0,"turns":0},"lattice":{"rate":0.14275563691818954,"gain":2.982019097759572,"cost":11.205892610703629,"credit":0.2081592254525827,"burst":0,"turns":7},"cutting_planes":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.7080112601458545,"burst":0,"turns":0},"coordinate":{"rate":0.002388258843676673,"gain":0.05570136857583135,"cost":0.6533801602200308,"credit":-0.4115206376773519,"burst":0,"turns":0},"separable":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.7998338622502966,"burst":0,"turns":0},"poll":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":-0.7056920278625497,"burst":0,"turns":1}},"recent_gain":1.2681446363964002},"searches":{"quasi_newton":{"version":1,"state":{"round":null,"turns":{"own_yield":"inf","others_yield":"inf","watched_from":0,"watched_row":-1,"looks":0,"most_looks":4},"secants":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"changes":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""}},"rounds":0,"failures":0,"least_difference":0.0,"previous":-1,"gradient":{"type":"<f8","shape":[0],"order":"C","data":""},"multipliers":{"type":"<f8","shape":[0],"order":"C","data":""}}},"speculative":{"version":1,"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}}},"quadratic_model":{"version":1,"state":{"center":21,"followed":19,"radius":0.18307732809858027,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"1tUmFUyJ7z+/NvFUQwhtvxQTT3ccFXC/Ony9KUg88D8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"ByaZv0MJDUBqjE8luLEaQHWMTyW4sRpA4ZMZc0gDCEBVi0B9IXm0PZLlBpKsy2g9D+YGkqzLaD1V6m9vhPOhvQ=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAADQPT0="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":true,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[11,10,9,3,5],"move":3,"reflected":12,"shrunk":0,"tried":1,"ended_at":-1}},"lattice":{"version":1,"state":{"reach":0.3,"misses":11}},"cutting_planes":{"version":1,"state":{"center":-1,"radius":0.0,"shape":{"type":"<f8","shape":[0],"order":"C","data":""},"last_gain":0.0,"rows":[],"slopes":{"type":"<f8","shape":[0],"order":"C","data":""},"probed":null,"sent":0,"slope":{"type":"<f8","shape":[0],"order":"C","data":""},"aim":[],"rests_until":0,"ended_at":-1}},"coordinate":{"version":1,"state":{"turn":1}},"separable":{"version":1,"state":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""},"turn":0,"visits":[],"merge":{"values":{"type":"<f8","shape":[0],"order":"C","data":""},"incumbent":-1,"is_out":false}}}},"front":null,"noise":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.755890130996704,"gained_at":22,"gained_rank":[0.0,0.0,0.04043534862604963],"uncounted_in_a_row":0,"proven_gains":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":{"iteration":-1,"points":[]}}}');
INSERT INTO public.states VALUES ('6b6cbf7f03b523cf', '[]', '{"best_feasible":{"id":10,"x":[1.0,2.0,3,0.8],"variables":{"a":1.0,"b":2.0,"n":3,"skin":0.8},"outputs":[3.79,-3.0],"f":3.79,"h":0.0},"best_infeasible":{"id":11,"x":[-3.0,2.0,0,1.0],"variables":{"a":-3.0,"b":2.0,"n":0,"skin":1.0},"outputs":[25.189999999999998,1.0],"f":25.189999999999998,"h":1.0},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":1,"iterations":2,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,1.0,2.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":"inf","search_errors":0,"mesh_index":[2,0,1,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}},"random":{"state":"109061272628499115208492885183907162055","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"2216497697"},"ledger":{"history_length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAEMAAAAAAAADwPwAAAAAAAABAzczMzMzM8D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAAEAAAAAAAAAIQAAAAAAAABRAzczMzMzM7D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/ZmZmZmZm1j8="},"step":"poll","kind":"blackbox","h_max":"inf","block":33}],"abandoned":[],"cache_hits":1,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":"inf","uses_filter":false,"feasible":9,"front":[10],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="},"iteration":2,"succeeded_at":1,"last_winner":9,"evaluations":30,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.0,"holds_categories":false,"trail":[[0.0,0.0,7.1899999999999995],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79]],"first_objective":9.59,"waits":[{"row":30,"step":"poll","tag":[2]},{"row":31,"step":"poll","tag":[2]},{"row":32,"step":"poll","tag":[3]}]},"poll":{"rounds":[{"number":2,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"yTIt20jl6D+FkTMRvDzfP0twT6GqM9k/PwAhQG97oz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8D8="},"choices":0}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"qd/JVRaAyr9eom+bPpvjv3nCwNV2Wug/EmgmVJ7YqT8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPA/AAAAAAAA8D8="},"choices":0}}],"queue":{"type":"<i8","shape":[0,2],"order":"C","data":""},"out":2,"success":0,"screening":null},{"number":3,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"QtLZMY5syL/eDvwOLr54P34reUYiLMq/DpisifC47j8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPC/AAAAAAAA8L8="},"choices":0}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"wmGaorDq7r/+bLUWKOK2v+83hTyqo8u/EkG7YRD5uz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8L8="},"choices":0}}],"queue":{"type":"<i8","shape":[9,2],"order":"C","data":"AAAAAAAAAAADAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAAAAAAAAAAABwAAAAAAAAAAAAAAAAAAAAYAAAAAAAAA"},"out":1,"success":0,"screening":null}],"drawn":3},"schedule":{"accounts":{"speculative":{"rate":0.0,"gain":0.0,"cost":0.7869850230546759,"credit":0.0,"burst":0,"turns":1},"quadratic_model":{"rate":0.17798765833976335,"gain":0.0,"cost":2.2728809666061154,"credit":0.0,"burst":0,"turns":2},"nelder_mead":{"rate":0.023297287810197957,"gain":1.3910008566978231,"cost":6.3274238605730755,"credit":0.0,"burst":0,"turns":10},"poll":{"rate":0.04154418722822409,"gain":0.8281825953567024,"cost":7.918350036383999,"credit":0.0,"burst":0,"turns":11}},"recent_gain":0.8194961517480593},"searches":{"speculative":{"version":1,"state":{"iteration":2,"tried":1,"winner":9,"step":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="}}},"quadratic_model":{"version":1,"state":{"center":9,"followed":9,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"hessians":{"type":"<f8","shape":[0],"order":"C","data":""},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":false,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[],"move":0,"reflected":20,"shrunk":0,"tried":11,"ended_at":2}}},"front":null,"noise":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.6307740211486816,"gained_at":10,"gained_rank":[0.0,0.0,3.79],"uncounted_in_a_row":0,"proven_gains":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":{"iteration":-1,"points":[]}}}');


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


