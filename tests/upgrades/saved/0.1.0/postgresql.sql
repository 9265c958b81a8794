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

INSERT INTO public.asks VALUES ('445011d673f0e8c1', '8879846dbc4fa754fffb8b47343b3c4c', 2, 'answered', 1, '[2]', NULL, 86400, 1797742067.062684, 1797828467.078172);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '5216e9ddc0aef3d5139f94c70d006e23', 5, 'answered', 2, '[3,4]', NULL, 86400, 1797742067.142929, 1797828467.162996);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', 'baebde1aa9b4f478bf320d17b08ad14c', 9, 'answered', 1, '[5]', NULL, 86400, 1797742067.244555, 1797828467.261694);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '5fecb19059a4526ecacba62e8714b4f831f9ec91169d7f390214696385fd4259', 11, 'answered', 1, '[6]', NULL, 86400, 1797742067.280749, 1797828467.30325);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '1e6ef685d506165e7be04d046696b9fb072aa31efec1a8585298d2f446024310', 13, 'answered', 1, '[7]', NULL, 86400, 1797742067.322987, 1797828467.339133);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '1d3a9704c3a2336f23fa3bef16d20601b164d9f73700e1ba0585b7ba8f5c57a6', 15, 'answered', 1, '[8]', NULL, 86400, 1797742067.354296, 1797828467.371856);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '2ca4f4f8fdd89be7a1f10a29b78c3608a8dba2f189479bb308d4599a8c91e998', 17, 'answered', 1, '[9]', NULL, 86400, 1797742067.391623, 1797828467.408095);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '606c89f0cfb92d397575cd63a39fe3051ae7fb476f5aca05c6fd19364eb3edec', 19, 'answered', 1, '[10]', NULL, 86400, 1797742067.431979, 1797828467.450781);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '1c2dbcf0e9cb022f88eeb4afd0d07a76a5b8f05bc6da6ba45d451026caa4c93a', 21, 'answered', 1, '[11]', NULL, 86400, 1797742067.46966, 1797828467.480201);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '7a0fb9e066271106d7c9da523553e84208c061a2da13516309e2fa4ed259c40b', 23, 'answered', 1, '[12]', NULL, 86400, 1797742067.494615, 1797828467.506967);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '9741b8c81c374ab606dd41a72a6e5efd370b62463c344ccd578b46093a903960', 25, 'answered', 1, '[13]', NULL, 86400, 1797742067.522694, 1797828467.533158);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '3f6a9434b8eff3cc3569071cd6b7d49697d83b7b0f5f985ccdfd01eca14bd541', 27, 'answered', 1, '[14]', NULL, 86400, 1797742067.551013, 1797828467.562667);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '58bd899e1b6d15ce6eaea38a491741c07c3fe7ee5d2af777e549fbc2192b8baa', 29, 'answered', 1, '[15]', NULL, 86400, 1797742067.578558, 1797828467.591711);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', 'b02333cccbb26103a1ea5e577092df2f7cd6d44fe09841d7e1ee92cff27f0391', 31, 'answered', 1, '[16]', NULL, 86400, 1797742067.60728, 1797828467.625773);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '80fe2b077019e3a906b6b7fb4029eedd3c025e3888e24763b6a9f38e854f6f14', 33, 'answered', 1, '[17]', NULL, 86400, 1797742067.640915, 1797828467.651107);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', 'ab0b3a15f497ff50b8309baf3e03a78a2ba1b0993a36aedf9d5e9a676550b5b8', 35, 'answered', 1, '[18]', NULL, 86400, 1797742067.668085, 1797828467.681369);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', 'd983218f1edd94163afef26a1ba66e96aa71253025733ec40610afc003087235', 37, 'answered', 1, '[19]', NULL, 86400, 1797742067.699215, 1797828467.71192);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', 'fcda4a565e379684c919393ba5f5e72e117ad9700575152dd8bce2759f3289ab', 39, 'answered', 1, '[20]', NULL, 86400, 1797742067.730903, 1797828467.74235);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '0dc1479f7904afbc574a30a3ca23f79b0cbf4a78f1bf53d86cbc51d5685289a1', 41, 'answered', 1, '[21]', NULL, 86400, 1797742067.757108, 1797828467.769074);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '36a85fcc42c608b9e74656c3fddbefe5c3170cacc0e9e6c097734cd2494e4710', 43, 'answered', 1, '[22]', NULL, 86400, 1797742067.78786, 1797828467.800558);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '05654b88f03624ee5f6d0c16f0e593fe42254df712740e1a1b1432548dd2ea53', 45, 'answered', 1, '[23]', NULL, 86400, 1797742067.826017, 1797828467.845163);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', 'ef64ed559d38ca63530e2f60302dc26b9635ab656018a6dc9b3e6880f5b6b95c', 47, 'answered', 1, '[24]', NULL, 86400, 1797742067.866229, 1797828467.879683);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', 'a3d8eedb5abb919f0fea1b6d1dbb88c88da645edac7462f13929751dad83d64c', 49, 'answered', 1, '[25]', NULL, 86400, 1797742067.897015, 1797828467.909272);
INSERT INTO public.asks VALUES ('445011d673f0e8c1', '292df6698905c4aca0783b4d5ad7b63261b8f565f9c736a8d4054ebdc7d75726', 51, 'answered', 1, '[26]', NULL, 86400, 1797742067.921511, 1797828467.933069);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '9d723f2ba954eb45f7bf9b54a59ef074', 1, 'answered', 1, '[1]', NULL, 86400, 1797742068.00675, 1797828468.02533);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '4c527c537db88ecf3903854b2ca701b1', 4, 'answered', 1, '[2]', NULL, 86400, 1797742068.077142, 1797828468.083576);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'd99cb6307f6412f53108a80f59c9a22b', 7, 'answered', 1, '[3]', NULL, 86400, 1797742068.110385, 1797828468.131207);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'cc319b2ea55306b2068422b39d7d790a', 10, 'answered', 1, '[4]', NULL, 86400, 1797742068.178274, 1797828468.195664);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'a994ae1df7f7b92d64a652108cc6b3dd', 13, 'answered', 1, '[5]', NULL, 86400, 1797742068.241186, 1797828468.248026);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'b0b1f54c86eb26628ecaecf93371602a', 16, 'answered', 1, '[6]', NULL, 86400, 1797742068.266664, 1797828468.273858);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'fc4ea247abe49b41ce407856a78bf18f', 19, 'answered', 1, '[7]', NULL, 86400, 1797742068.314977, 1797828468.328056);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '100f5782cdb43e74cf80c10b7cf4f207', 22, 'answered', 1, '[8]', NULL, 86400, 1797742068.355392, 1797828468.362601);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '6a6515982831b8ea7f4380a56b0c6fa7', 25, 'answered', 1, '[9]', NULL, 86400, 1797742068.384969, 1797828468.389893);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'f133600ec1880f03a3985480a73b1bf9', 28, 'answered', 1, '[10]', NULL, 86400, 1797742068.423201, 1797828468.432148);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '66d4cd646b13f67fe7e82cbad454f7ac', 31, 'answered', 1, '[11]', NULL, 86400, 1797742068.46296, 1797828468.478594);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'db394f5a4094f7ad3682cae386fc586f', 34, 'answered', 1, '[12]', NULL, 86400, 1797742068.512876, 1797828468.522205);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'd20d085f2d1f16ee8e05e29109942291', 37, 'answered', 1, '[13]', NULL, 86400, 1797742068.548599, 1797828468.560431);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'b7dd60735d7ea75bef3599e804501823', 40, 'answered', 1, '[14]', NULL, 86400, 1797742068.59627, 1797828468.608694);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '8b2bfdc7cd274ef3d608de9933501494', 43, 'answered', 1, '[15]', NULL, 86400, 1797742068.650285, 1797828468.662427);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'c588faf23520918f0defed193d50aa7f', 46, 'answered', 1, '[16]', NULL, 86400, 1797742068.718814, 1797828468.728265);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '87cba576ca2bdc73ca876e714c437953', 49, 'answered', 1, '[17]', NULL, 86400, 1797742068.778692, 1797828468.804616);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '8517d79e633b447f755a42fefdcef308', 52, 'answered', 1, '[18]', NULL, 86400, 1797742068.854632, 1797828468.870592);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'b9cd894dabcdd95f3eda66b39f30fcf6', 55, 'answered', 1, '[19]', NULL, 86400, 1797742068.91397, 1797828468.948774);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '12ab9e7b26d440256587f7ba926e0b44', 58, 'answered', 1, '[20]', NULL, 86400, 1797742068.992202, 1797828469.010547);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '366454696bed5cdd21f98585390f72bd', 61, 'answered', 1, '[21]', NULL, 86400, 1797742069.039078, 1797828469.046734);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '50c3d4968def431fc459464e465d70c5', 64, 'answered', 1, '[22]', NULL, 86400, 1797742069.072751, 1797828469.078222);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '5816fa30aa9e743702f613d16b02e040', 67, 'answered', 1, '[23]', NULL, 86400, 1797742069.126108, 1797828469.134279);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '19d0129ea329fefb22d0dc27d7178e3a', 70, 'answered', 1, '[24]', NULL, 86400, 1797742069.162055, 1797828469.172549);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '4963a0034578326f75b2fa2590f9dd71', 73, 'answered', 1, '[25]', NULL, 86400, 1797742069.210442, 1797828469.217454);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '1244acb48a5a78655e5e3fe718fd8cc4', 79, 'answered', 1, '[27]', NULL, 86400, 1797742069.295251, 1797828469.303148);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '96480a4258536540e9f459455f902229', 88, 'answered', 1, '[30]', NULL, 86400, 1797742069.449808, 1797828469.465056);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '998822bb18b448a2a9dab0152a5b497a', 4, 'answered', 1, '[2]', NULL, 86400, 1797742069.612529, 1797828469.618702);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '89c5ddbf1a6a358e4e1aa096dd394981', 10, 'answered', 1, '[4]', NULL, 86400, 1797742069.679731, 1797828469.687551);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '17fa8198cff4f517432cf04cda9a1731', 16, 'answered', 1, '[6]', NULL, 86400, 1797742069.739032, 1797828469.745237);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '42bf944fce128e81e11608914cdb7873', 25, 'answered', 1, '[9]', NULL, 86400, 1797742069.850343, 1797828469.863362);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'f1bfcf8c230141457e147786b92912a9', 34, 'answered', 1, '[12]', NULL, 86400, 1797742069.966933, 1797828469.973489);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '2cec50b75d1700fbf3c632c0dc5ad0c0', 37, 'answered', 1, '[13]', NULL, 86400, 1797742070.001967, 1797828470.026159);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '0550702fc21a6c6d363fb772cfb0ead7', 43, 'answered', 1, '[15]', NULL, 86400, 1797742070.115245, 1797828470.120904);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '5cfaf910add2edf00d4fe866aae02651', 52, 'answered', 1, '[18]', NULL, 86400, 1797742070.258801, 1797828470.265814);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '5c3080d34ca4f58923b986e5abf97a5a', 55, 'answered', 1, '[19]', NULL, 86400, 1797742070.304789, 1797828470.312787);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'c1cb99e40ea615849655bb37e34a48c2', 61, 'answered', 1, '[21]', NULL, 86400, 1797742070.386156, 1797828470.396627);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '0977355da76784452e2581ed994c1450', 67, 'answered', 1, '[23]', NULL, 86400, 1797742070.482161, 1797828470.498845);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '08bf869f7c7639f26d8027c542d3aa41', 70, 'answered', 1, '[24]', NULL, 86400, 1797742070.531709, 1797828470.557752);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '02c2b0e438d48f8e85357ee475d3b330', 73, 'answered', 1, '[25]', NULL, 86400, 1797742070.599025, 1797828470.607391);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'fb9dd4f5f5f729a7b05ceda908c85314', 79, 'answered', 1, '[27]', NULL, 86400, 1797742070.674223, 1797828470.680014);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '0c0882ea23b401e39f4e06f52bc88ded', 88, 'answered', 1, '[30]', NULL, 86400, 1797742070.773055, 1797828470.781268);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '70b960856a4c5d3cd3852131f8544a20', 76, 'answered', 1, '[26]', NULL, 86400, 1797742069.256109, 1797828469.26172);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '6e004dce9595616b4114f3d51aaa333b', 82, 'answered', 1, '[28]', NULL, 86400, 1797742069.348524, 1797828469.363301);
INSERT INTO public.asks VALUES ('056dad30117e13ce', 'ac5116ac0dc2e01401ea107bc1cb5f43', 85, 'answered', 1, '[29]', NULL, 86400, 1797742069.412582, 1797828469.425998);
INSERT INTO public.asks VALUES ('056dad30117e13ce', '188f5fb6f1670689ea57de059dc25f70', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1797742069.496231, 1797828469.50549);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '665b576f21f4c797701cee504096f032', 1, 'answered', 1, '[1]', NULL, 86400, 1797742069.562919, 1797828469.572672);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '08d074a7a8f33599df0c1ab166921d0d', 7, 'answered', 1, '[3]', NULL, 86400, 1797742069.646383, 1797828469.651977);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '92718d8a2c9204cf1ae15cdf8e0bd067', 13, 'answered', 1, '[5]', NULL, 86400, 1797742069.710177, 1797828469.715017);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '8e358a9d19959790acd67aaa6f1af7eb', 19, 'answered', 1, '[7]', NULL, 86400, 1797742069.775189, 1797828469.782874);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'ec9d65d47d23e4e95c674ab2576fe11b', 22, 'answered', 1, '[8]', NULL, 86400, 1797742069.810886, 1797828469.819841);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'fd0875344bcf3250347714fd9ea89f8b', 28, 'answered', 1, '[10]', NULL, 86400, 1797742069.893546, 1797828469.906933);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '4bbaa3cc422bfa9b66da9939a3ca60f9', 31, 'answered', 1, '[11]', NULL, 86400, 1797742069.931926, 1797828469.939732);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '5da42902a05fbcf42f9f1546419927e9', 40, 'answered', 1, '[14]', NULL, 86400, 1797742070.071693, 1797828470.08563);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'a0c4add2f4b7df0b39b698fe762333f3', 46, 'answered', 1, '[16]', NULL, 86400, 1797742070.164862, 1797828470.1757);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '0ff6936614f952ad366f210a1cf589d8', 49, 'answered', 1, '[17]', NULL, 86400, 1797742070.213853, 1797828470.222943);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '1818f0ba79d75367e0eeed455cd0cd80', 58, 'answered', 1, '[20]', NULL, 86400, 1797742070.339633, 1797828470.350156);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '035fe73c1a44ac52af706f40bcbc9aad', 64, 'answered', 1, '[22]', NULL, 86400, 1797742070.432029, 1797828470.449157);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '066a7fd2df8c6c2cc7e3e2f7375e33eb', 76, 'answered', 1, '[26]', NULL, 86400, 1797742070.645105, 1797828470.651319);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'aaeec9a9d00128b0252c7d73fa75343c', 82, 'answered', 1, '[28]', NULL, 86400, 1797742070.706862, 1797828470.719304);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', 'bd5cc522e9c72cd3092e6d7ca014172a', 85, 'answered', 1, '[29]', NULL, 86400, 1797742070.74454, 1797828470.748881);
INSERT INTO public.asks VALUES ('2316946e2a3d3afb', '27f79e71634079adb2b9e4f6f8fef122', 91, 'answered', 3, '[31,32,33]', 'node 7', 86400, 1797742070.80915, 1797828470.816186);


--
-- Data for Name: assignments; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: blackboxes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.documents VALUES ('445011d673f0e8c1', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}}');
INSERT INTO public.documents VALUES ('056dad30117e13ce', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}}');
INSERT INTO public.documents VALUES ('2316946e2a3d3afb', '{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}}');


--
-- Data for Name: evaluations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 1, 'done', 1, '[0.5,0.25,1.0]', 'import', 'blackbox', NULL, NULL, NULL, NULL, NULL, NULL, 0, '[2.59,-0.75]', 2.59, 0, true, false, false, NULL, NULL, NULL, NULL, NULL, 1797742067.019963, 1797742067.019963);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 2, 'done', 3, '[3.0,2.0,4.0]', 'start', 'blackbox', 1, 'Infinity', 2, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.072206, 1797742067.102634);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 3, 'failed', 6, '[0.48018036,0.15173428,0.0]', 'lattice', 'blackbox', 2, 'Infinity', 5, NULL, 86400, NULL, 0, NULL, NULL, NULL, NULL, true, false, 'maillage dégénéré', NULL, NULL, NULL, NULL, 1797742067.14976, 1797742067.179529);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 4, 'done', 7, '[1.5,0.25,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 5, NULL, 86400, NULL, 0, '[Infinity,1e+20]', 'Infinity', 1e+40, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.14976, 1797742067.179529);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 5, 'done', 10, '[-1.48975283,-0.46711625,2.0]', 'lattice', 'blackbox', 4, 'Infinity', 9, NULL, 86400, NULL, 0, '[8.01560460249301,1.9568690800000001]', 8.01560460249301, 3.829336596260047, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.252622, 1797742067.280749);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 6, 'done', 12, '[2.3717387,-0.28286932,2.0]', 'lattice', 'blackbox', 5, 3.829336596260047, 11, NULL, 86400, NULL, 0, '[1.5657545210776895,-2.0888693799999998]', 1.5657545210776895, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.288702, 1797742067.322987);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 7, 'done', 14, '[1.81035164,-1.11042268,2.0]', 'quadratic_model', 'blackbox', 6, 3.829336596260047, 13, NULL, 86400, NULL, 0, '[0.6708814764506896,-0.6999289599999998]', 0.6708814764506896, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.331049, 1797742067.354296);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 8, 'done', 16, '[3.95282109,-2.50225051,0.0]', 'lattice', 'blackbox', 7, 3.829336596260047, 15, NULL, 86400, NULL, 0, '[12.839710245548787,-1.45057058]', 12.839710245548787, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.361895, 1797742067.391623);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 9, 'done', 18, '[2.42419498,-1.89985055,2.0]', 'quadratic_model', 'blackbox', 8, 3.829336596260047, 17, NULL, 86400, NULL, 0, '[2.463664903057201,-0.5243444300000002]', 2.463664903057201, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.399866, 1797742067.431979);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 10, 'done', 20, '[1.25492106,-1.23945415,3.0]', 'lattice', 'blackbox', 9, 3.829336596260047, 19, NULL, 86400, NULL, 0, '[1.5414862608315236,-0.01546691]', 1.5414862608315236, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.439611, 1797742067.46966);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 11, 'done', 22, '[1.20047929,0.14468645,3.0]', 'nelder_mead', 'blackbox', 10, 3.829336596260047, 21, NULL, 86400, NULL, 0, '[1.854590821718904,-1.34516574]', 1.854590821718904, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.475387, 1797742067.494615);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 12, 'done', 24, '[1.25080414,-0.90591253,1.0]', 'lattice', 'blackbox', 11, 3.829336596260047, 23, NULL, 86400, NULL, 0, '[1.2083327626411398,-0.34489161]', 1.2083327626411398, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.499544, 1797742067.522694);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 13, 'done', 26, '[1.11650832,-1.11650832,2.0]', 'quadratic_model', 'blackbox', 12, 3.829336596260047, 25, NULL, 86400, NULL, 0, '[0.4501775166292225,0.0]', 0.4501775166292225, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.52687, 1797742067.551013);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 14, 'done', 28, '[1.3884235,-0.89683406,4.0]', 'lattice', 'blackbox', 13, 3.829336596260047, 27, NULL, 86400, NULL, 0, '[4.20465277535225,-0.49158944000000004]', 4.20465277535225, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.555411, 1797742067.578558);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 15, 'done', 30, '[1.31751219,-0.84801777,2.0]', 'quadratic_model', 'blackbox', 14, 3.829336596260047, 29, NULL, 86400, NULL, 0, '[0.14832444679859613,-0.46949441999999997]', 0.14832444679859613, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.584195, 1797742067.60728);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 16, 'done', 32, '[1.14205611,-0.19651821,2.0]', 'quadratic_model', 'blackbox', 15, 3.829336596260047, 31, NULL, 86400, NULL, 0, '[0.5284280623883321,-0.9455378999999999]', 0.5284280623883321, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.616452, 1797742067.640915);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 17, 'done', 34, '[1.20296795,-1.0662367,0.0]', 'lattice', 'blackbox', 16, 3.829336596260047, 33, NULL, 86400, NULL, 0, '[4.375651918727202,-0.13673124999999997]', 4.375651918727202, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.645404, 1797742067.668085);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 18, 'done', 36, '[1.22164838,-0.68489689,2.0]', 'quadratic_model', 'blackbox', 17, 3.829336596260047, 35, NULL, 86400, NULL, 0, '[0.021242086356624387,-0.53675149]', 0.021242086356624387, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.675479, 1797742067.699215);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 19, 'done', 38, '[1.26838282,-0.74658356,3.0]', 'lattice', 'blackbox', 18, 3.829336596260047, 37, NULL, 86400, NULL, 0, '[1.0475832060711525,-0.52179926]', 1.0475832060711525, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.704715, 1797742067.730903);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 20, 'done', 40, '[0.85737928,-0.63512094,2.0]', 'quadratic_model', 'blackbox', 19, 3.829336596260047, 39, NULL, 86400, NULL, 0, '[0.26079216177331843,-0.22225834]', 0.26079216177331843, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.736656, 1797742067.757108);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 21, 'done', 42, '[3.59455633,-0.68489689,2.0]', 'coordinate', 'blackbox', 20, 3.829336596260047, 41, NULL, 86400, NULL, 0, '[5.2800918615430685,-2.90965944]', 5.2800918615430685, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.762878, 1797742067.78786);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 22, 'done', 44, '[1.38915419,-0.55421685,2.0]', 'quadratic_model', 'blackbox', 21, 3.829336596260047, 43, NULL, 86400, NULL, 0, '[0.15373161959455606,-0.83493734]', 0.15373161959455606, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.794725, 1797742067.826017);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 23, 'done', 46, '[3.51024717,1.53288375,3.0]', 'poll', 'blackbox', 22, 3.829336596260047, 45, NULL, 86400, NULL, 0, '[8.118076302493009,-5.04313092]', 8.118076302493009, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.835515, 1797742067.866229);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 24, 'done', 48, '[0.33326076,-0.05138268,5.0]', 'lattice', 'blackbox', 23, 3.829336596260047, 47, NULL, 86400, NULL, 0, '[10.583202078155779,-0.28187808]', 10.583202078155779, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.871905, 1797742067.897015);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 25, 'done', 50, '[1.1684831,-0.65644167,2.0]', 'quadratic_model', 'blackbox', 24, 3.829336596260047, 49, NULL, 86400, NULL, 0, '[0.06085502498560999,-0.51204143]', 0.06085502498560999, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.903052, 1797742067.921511);
INSERT INTO public.evaluations VALUES ('445011d673f0e8c1', 26, 'done', 52, '[1.25197117,-0.72318235,2.0]', 'quadratic_model', 'blackbox', 25, 3.829336596260047, 51, NULL, 86400, NULL, 0, '[0.02548911851116892,-0.52878882]', 0.02548911851116892, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742067.926661, 1797742067.948686);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.015131, 1797742068.045871);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 2, 'done', 5, '[3.0,2.0,6.0,1.0]', 'lattice', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[21.59,-5.0]', 21.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.079793, 1797742068.09579);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 3, 'done', 8, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.124622, 1797742068.145788);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 4, 'done', 11, '[0.96583857,1.98875083,2.0,0.8]', 'lattice', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[2.800414691299645,-2.9545894]', 2.800414691299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.18904, 1797742068.215946);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 5, 'done', 14, '[-0.29823301,2.39606079,0.0,1.55]', 'lattice', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[9.65040954425366,-2.09782778]', 9.65040954425366, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.243748, 1797742068.258349);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 6, 'done', 17, '[1.98293484,1.98875083,2.0,0.8]', 'quadratic_model', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[3.1551508256858254,-3.9716856700000003]', 3.1551508256858254, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.270674, 1797742068.289933);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 7, 'done', 20, '[-0.4272523,0.49123291,2.0,1.35]', 'lattice', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[4.17463341785529,-0.06398061000000005]', 4.17463341785529, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.318312, 1797742068.338063);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 9, 'done', 26, '[-1.09805374,1.56298763,0.0,1.15]', 'nelder_mead', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[12.013649369927988,-0.4649338900000002]', 12.013649369927988, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.387092, 1797742068.399863);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 12, 'done', 35, '[1.19147715,-0.63421882,2.0,0.6]', 'lattice', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[0.07755838897212249,-0.5572583300000001]', 0.07755838897212249, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.517344, 1797742068.534726);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 13, 'done', 38, '[1.25708128,-1.18372698,2.0,0.2]', 'lattice', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[0.48556899652643853,-0.07335429999999987]', 0.48556899652643853, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.555839, 1797742068.579793);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 14, 'done', 41, '[0.17438088,-0.63421882,2.0,0.6]', 'quadratic_model', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[1.3327995833095745,0.45983794]', 1.3327995833095745, 0.2114509310634436, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.604052, 1797742068.624564);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 16, 'done', 47, '[1.42579969,-1.14135318,2.0,0.75]', 'lattice', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[0.45717874200409625,-0.28444651]', 0.45717874200409625, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.722808, 1797742068.761881);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 18, 'done', 53, '[1.19147715,-0.63421882,1.0,0.6]', 'lattice', 'blackbox', 18, 0.2114509310634435, 52, NULL, 86400, NULL, 0, '[1.0775583889721225,-0.5572583300000001]', 1.0775583889721225, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.861835, 1797742068.891778);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 19, 'done', 56, '[0.90602089,-0.77014682,4.0,0.35]', 'lattice', 'blackbox', 19, 0.2114509310634435, 55, NULL, 86400, NULL, 0, '[4.225366359116392,-0.13587406999999996]', 4.225366359116392, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.934713, 1797742068.969334);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 23, 'done', 68, '[1.19147715,-0.63421882,2.0,0.5]', 'lattice', 'blackbox', 23, 0.03854186829188888, 67, NULL, 86400, NULL, 0, '[0.07755838897212249,-0.5572583300000001]', 0.07755838897212249, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.129863, 1797742069.151899);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 24, 'done', 71, '[1.28040837,-0.60189224,2.0,0.6]', 'quadratic_model', 'blackbox', 24, 0.03854186829188888, 70, NULL, 86400, NULL, 0, '[0.09849159196605689,-0.67851613]', 0.09849159196605689, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.168432, 1797742069.187678);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 26, 'done', 77, '[1.18611171,-0.49586434,2.0,0.45]', 'lattice', 'blackbox', 26, 0.03854186829188888, 76, NULL, 86400, NULL, 0, '[0.21710620259912405,-0.69024737]', 0.21710620259912405, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.258371, 1797742069.273397);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 29, 'done', 86, '[1.20403695,-0.51725349,2.0,0.65]', 'lattice', 'blackbox', 29, 0.03854186829188888, 85, NULL, 86400, NULL, 0, '[0.19195541696530247,-0.6867834600000001]', 0.19195541696530247, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.42037, 1797742069.437565);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 31, 'pending', NULL, '[1.37196035,-0.66318628,3.0,0.55]', 'lattice', 'blackbox', 31, 0.03854186829188888, 91, 'node 7', 86400, 1797828469.50549, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.49892, NULL);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 32, 'pending', NULL, '[2.37196035,3.33681372,4.0,0.1]', 'poll', 'blackbox', 32, 0.03854186829188888, 91, 'node 7', 86400, 1797828469.50549, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.49892, NULL);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 33, 'pending', NULL, '[1.37196035,-0.66318628,1.0,0.55]', 'lattice', 'blackbox', 33, 0.03854186829188888, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.49892, NULL);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 1, 'done', 2, '[3.0,2.0,4.0,1.0]', 'start', 'blackbox', 1, 'Infinity', 1, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.568134, 1797742069.589384);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 3, 'done', 8, '[3.0,3.0,4.0,1.0]', 'quadratic_model', 'blackbox', 3, 'Infinity', 7, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.64937, 1797742069.664907);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 5, 'done', 14, '[3.0,3.0,4.0,0.95]', 'poll', 'blackbox', 5, 'Infinity', 13, NULL, 86400, NULL, 0, '[10.59,-6.0]', 10.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.712392, 1797742069.723339);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 7, 'done', 20, '[-2.0,2.0,4.0,0.1]', 'speculative', 'blackbox', 7, 'Infinity', 19, NULL, 86400, NULL, 0, '[17.59,0.0]', 17.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.779756, 1797742069.793145);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 8, 'done', 23, '[3.0,2.0,4.0,0.75]', 'quadratic_model', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[9.59,-5.0]', 9.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.814713, 1797742069.833875);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 11, 'done', 32, '[-3.0,2.0,0.0,1.0]', 'speculative', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[25.189999999999998,1.0]', 25.189999999999998, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.934318, 1797742069.952601);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 12, 'done', 35, '[2.0,2.0,3.0,0.8]', 'quadratic_model', 'blackbox', 12, 'Infinity', 34, NULL, 86400, NULL, 0, '[4.1899999999999995,-4.0]', 4.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.971017, 1797742069.983384);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 14, 'done', 41, '[-1.0,3.0,2.0,0.75]', 'nelder_mead', 'blackbox', 14, 'Infinity', 40, NULL, 86400, NULL, 0, '[8.989999999999998,-2.0]', 8.989999999999998, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.07851, 1797742070.098642);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 17, 'done', 50, '[0.0,1.0,3.0,0.8]', 'nelder_mead', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.21839, 1797742070.241218);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 20, 'done', 59, '[1.0,2.0,3.0,1.0]', 'nelder_mead', 'blackbox', 20, 'Infinity', 58, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.346511, 1797742070.371855);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 22, 'done', 65, '[1.0,2.0,3.0,0.85]', 'nelder_mead', 'blackbox', 22, 'Infinity', 64, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.439602, 1797742070.463805);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 23, 'done', 68, '[0.0,1.0,1.0,0.7]', 'poll', 'blackbox', 23, 'Infinity', 67, NULL, 86400, NULL, 0, '[4.390000000000001,-1.0]', 4.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.492289, 1797742070.513816);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 24, 'done', 71, '[-4.0,3.0,2.0,0.75]', 'poll', 'blackbox', 24, 'Infinity', 70, NULL, 86400, NULL, 0, '[31.79,1.0]', 31.79, 1, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.544628, 1797742070.579131);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 26, 'done', 77, '[1.0,2.0,3.0,1.8]', 'poll', 'blackbox', 26, 'Infinity', 76, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.648004, 1797742070.660432);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 29, 'done', 86, '[-3.0,1.0,5.0,0.75]', 'poll', 'blackbox', 29, 'Infinity', 85, NULL, 86400, NULL, 0, '[29.189999999999998,2.0]', 29.189999999999998, 4, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.746247, 1797742070.760281);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 30, 'done', 89, '[5.0,1.0,4.0,0.85]', 'poll', 'blackbox', 30, 'Infinity', 88, NULL, 86400, NULL, 0, '[19.39,-6.0]', 19.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.778228, 1797742070.796584);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 31, 'pending', NULL, '[-4.0,1.0,2.0,1.05]', 'poll', 'blackbox', 31, 'Infinity', 91, 'node 7', 86400, 1797828470.816186, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.811499, NULL);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 32, 'pending', NULL, '[2.0,3.0,5.0,0.9]', 'poll', 'blackbox', 32, 'Infinity', 91, 'node 7', 86400, 1797828470.816186, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.811499, NULL);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 33, 'pending', NULL, '[1.0,2.0,1.0,0.35]', 'poll', 'blackbox', 33, 'Infinity', NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.811499, NULL);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 8, 'done', 23, '[1.28237142,2.65724068,2.0,1.4]', 'lattice', 'blackbox', 8, 'Infinity', 22, NULL, 86400, NULL, 0, '[3.357551446832817,-3.9396121]', 3.357551446832817, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.357835, 1797742068.372104);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 10, 'done', 29, '[0.96583857,1.98875083,2.0,0.55]', 'lattice', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[2.800414691299645,-2.9545894]', 2.800414691299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.427576, 1797742068.447299);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 11, 'done', 32, '[0.96583857,0.97165456,2.0,0.8]', 'quadratic_model', 'blackbox', 11, 'Infinity', 31, NULL, 86400, NULL, 0, '[1.783318421299645,-1.93749313]', 1.783318421299645, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.47594, 1797742068.496155);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 15, 'done', 44, '[2.24284898,-1.79644309,2.0,1.05]', 'lattice', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[1.9854072890870407,-0.4464058900000003]', 1.9854072890870407, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.655106, 1797742068.683894);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 17, 'done', 50, '[1.19147715,-1.65131509,2.0,0.6]', 'quadratic_model', 'blackbox', 17, 'Infinity', 49, NULL, 86400, NULL, 0, '[0.9630922989721226,0.4598379399999999]', 0.9630922989721226, 0.2114509310634435, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742068.79542, 1797742068.819962);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 20, 'done', 59, '[2.02257388,-0.04790573,2.0,0.6]', 'quadratic_model', 'blackbox', 20, 0.2114509310634435, 58, NULL, 86400, NULL, 0, '[1.174207282058254,-1.9746681499999998]', 1.174207282058254, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.003655, 1797742069.022546);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 21, 'done', 62, '[1.21880694,-1.04638103,3.0,0.85]', 'lattice', 'blackbox', 21, 0.2114509310634435, 61, NULL, 86400, NULL, 0, '[1.3529733429921638,-0.17242590999999985]', 1.3529733429921638, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.041321, 1797742069.057856);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 22, 'done', 65, '[0.43789799,-0.63421882,2.0,0.6]', 'coordinate', 'blackbox', 22, 0.2114509310634435, 64, NULL, 86400, NULL, 0, '[0.8090010556460402,0.19632082999999995]', 0.8090010556460402, 0.03854186829188888, false, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.075219, 1797742069.088431);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 25, 'done', 74, '[1.37196035,-0.66318628,2.0,0.55]', 'lattice', 'blackbox', 25, 0.03854186829188888, 73, NULL, 86400, NULL, 0, '[0.04199201197212242,-0.7087740699999999]', 0.04199201197212242, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.213187, 1797742069.2299);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 27, 'done', 80, '[1.66959385,-0.66998712,2.0,0.55]', 'quadratic_model', 'blackbox', 27, 0.03854186829188888, 79, NULL, 86400, NULL, 0, '[0.1666124939578224,-0.99960673]', 0.1666124939578224, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.298794, 1797742069.323963);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 28, 'done', 83, '[1.54885902,-0.58331248,3.0,0.75]', 'lattice', 'blackbox', 28, 0.03854186829188888, 82, NULL, 86400, NULL, 0, '[1.1786183318353602,-0.9655465400000001]', 1.1786183318353602, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.358113, 1797742069.379787);
INSERT INTO public.evaluations VALUES ('056dad30117e13ce', 30, 'done', 89, '[1.14240571,-0.51068038,2.0,0.55]', 'quadratic_model', 'blackbox', 30, 0.03854186829188888, 88, NULL, 86400, NULL, 0, '[0.21415558024060402,-0.63172533]', 0.21415558024060402, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.456749, 1797742069.477372);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 2, 'done', 5, '[4.0,2.0,4.0,1.0]', 'quadratic_model', 'blackbox', 2, 'Infinity', 4, NULL, 86400, NULL, 0, '[13.990000000000002,-6.0]', 13.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.615525, 1797742069.629892);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 4, 'done', 11, '[4.0,2.0,5.0,0.85]', 'poll', 'blackbox', 4, 'Infinity', 10, NULL, 86400, NULL, 0, '[18.990000000000002,-6.0]', 18.990000000000002, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.683861, 1797742069.697334);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 6, 'done', 17, '[2.0,2.0,4.0,0.75]', 'poll', 'blackbox', 6, 'Infinity', 16, NULL, 86400, NULL, 0, '[7.1899999999999995,-4.0]', 7.1899999999999995, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.741325, 1797742069.756527);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 9, 'done', 26, '[2.0,3.0,4.0,0.75]', 'quadratic_model', 'blackbox', 9, 'Infinity', 25, NULL, 86400, NULL, 0, '[8.190000000000001,-5.0]', 8.190000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.859212, 1797742069.882573);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 10, 'done', 29, '[1.0,2.0,3.0,0.8]', 'nelder_mead', 'blackbox', 10, 'Infinity', 28, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742069.903017, 1797742069.916824);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 13, 'done', 38, '[1.0,3.0,3.0,0.8]', 'quadratic_model', 'blackbox', 13, 'Infinity', 37, NULL, 86400, NULL, 0, '[4.79,-4.0]', 4.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.017218, 1797742070.045392);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 15, 'done', 44, '[1.0,2.0,3.0,0.9]', 'nelder_mead', 'blackbox', 15, 'Infinity', 43, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.117265, 1797742070.137206);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 16, 'done', 47, '[0.0,2.0,3.0,0.6]', 'nelder_mead', 'blackbox', 16, 'Infinity', 46, NULL, 86400, NULL, 0, '[5.390000000000001,-2.0]', 5.390000000000001, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.172799, 1797742070.188471);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 18, 'done', 53, '[-1.0,2.0,2.0,0.8]', 'nelder_mead', 'blackbox', 18, 'Infinity', 52, NULL, 86400, NULL, 0, '[7.989999999999999,-1.0]', 7.989999999999999, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.261623, 1797742070.285379);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 19, 'done', 56, '[1.0,2.0,3.0,0.75]', 'nelder_mead', 'blackbox', 19, 'Infinity', 55, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.309729, 1797742070.32359);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 21, 'done', 62, '[2.0,3.0,3.0,0.9]', 'nelder_mead', 'blackbox', 21, 'Infinity', 61, NULL, 86400, NULL, 0, '[5.19,-5.0]', 5.19, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.391786, 1797742070.412063);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 25, 'done', 74, '[5.0,3.0,1.0,0.85]', 'poll', 'blackbox', 25, 'Infinity', 73, NULL, 86400, NULL, 0, '[18.39,-8.0]', 18.39, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.603357, 1797742070.624957);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 27, 'done', 80, '[-2.0,3.0,0.0,0.95]', 'poll', 'blackbox', 27, 'Infinity', 79, NULL, 86400, NULL, 0, '[18.59,-1.0]', 18.59, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.676278, 1797742070.695152);
INSERT INTO public.evaluations VALUES ('2316946e2a3d3afb', 28, 'done', 83, '[1.0,2.0,3.0,0.1]', 'poll', 'blackbox', 28, 'Infinity', 82, NULL, 86400, NULL, 0, '[3.79,-3.0]', 3.79, 0, true, true, false, NULL, NULL, NULL, NULL, NULL, 1797742070.715743, 1797742070.729036);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('445011d673f0e8c1', 1, 'created', '{"forked_from":null}', 1797742066.943796);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 2, 'imported', '{"imported":1,"suggested":0,"skipped":0}', 1797742067.03918);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 3, 'evaluation', '{"id":2,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":1}', 1797742067.128872);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 4, 'evaluation', '{"id":3,"status":"failed","step":"lattice","kind":"blackbox","f":null,"h":null,"feasible":null,"error":"maillage d\u00e9g\u00e9n\u00e9r\u00e9","improved":false,"evaluations":2}', 1797742067.200091);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 5, 'evaluation', '{"id":4,"status":"done","step":"quadratic_model","kind":"blackbox","f":"inf","h":1e+40,"feasible":false,"error":null,"improved":false,"evaluations":3}', 1797742067.200091);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 6, 'parameters', '{"changes":{"max_bb_eval":{"from":15,"to":25}}}', 1797742067.2269);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 7, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":8.01560460249301,"h":3.829336596260047,"feasible":false,"error":null,"improved":false,"evaluations":4}', 1797742067.30325);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 8, 'evaluation', '{"id":6,"status":"done","step":"lattice","kind":"blackbox","f":1.5657545210776895,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":5}', 1797742067.339133);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 9, 'evaluation', '{"id":7,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.6708814764506896,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":6}', 1797742067.371856);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 10, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":12.839710245548787,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797742067.408095);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 11, 'evaluation', '{"id":9,"status":"done","step":"quadratic_model","kind":"blackbox","f":2.463664903057201,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797742067.450781);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 12, 'evaluation', '{"id":10,"status":"done","step":"lattice","kind":"blackbox","f":1.5414862608315236,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797742067.480201);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 13, 'evaluation', '{"id":11,"status":"done","step":"nelder_mead","kind":"blackbox","f":1.854590821718904,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":10}', 1797742067.506967);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 14, 'evaluation', '{"id":12,"status":"done","step":"lattice","kind":"blackbox","f":1.2083327626411398,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":11}', 1797742067.533158);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 15, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.4501775166292225,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":12}', 1797742067.562667);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 16, 'evaluation', '{"id":14,"status":"done","step":"lattice","kind":"blackbox","f":4.20465277535225,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1797742067.591711);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 17, 'evaluation', '{"id":15,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.14832444679859613,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":14}', 1797742067.625773);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 18, 'evaluation', '{"id":16,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.5284280623883321,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1797742067.651107);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 19, 'evaluation', '{"id":17,"status":"done","step":"lattice","kind":"blackbox","f":4.375651918727202,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797742067.681369);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 20, 'evaluation', '{"id":18,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.021242086356624387,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":17}', 1797742067.71192);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 21, 'evaluation', '{"id":19,"status":"done","step":"lattice","kind":"blackbox","f":1.0475832060711525,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797742067.74235);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 22, 'evaluation', '{"id":20,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.26079216177331843,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797742067.769074);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 23, 'evaluation', '{"id":21,"status":"done","step":"coordinate","kind":"blackbox","f":5.2800918615430685,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1797742067.800558);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 24, 'evaluation', '{"id":22,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.15373161959455606,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797742067.845163);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 25, 'evaluation', '{"id":23,"status":"done","step":"poll","kind":"blackbox","f":8.118076302493009,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1797742067.879683);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 26, 'evaluation', '{"id":24,"status":"done","step":"lattice","kind":"blackbox","f":10.583202078155779,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797742067.909272);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 27, 'evaluation', '{"id":25,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.06085502498560999,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1797742067.933069);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 28, 'evaluation', '{"id":26,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.02548911851116892,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797742067.955986);
INSERT INTO public.events VALUES ('445011d673f0e8c1', 29, 'status', '{"status":"finished","stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"pause_reason":null}', 1797742067.955986);
INSERT INTO public.events VALUES ('056dad30117e13ce', 1, 'created', '{"forked_from":null}', 1797742067.977575);
INSERT INTO public.events VALUES ('056dad30117e13ce', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1797742068.069903);
INSERT INTO public.events VALUES ('056dad30117e13ce', 3, 'evaluation', '{"id":2,"status":"done","step":"lattice","kind":"blackbox","f":21.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1797742068.113664);
INSERT INTO public.events VALUES ('056dad30117e13ce', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1797742068.17213);
INSERT INTO public.events VALUES ('056dad30117e13ce', 5, 'evaluation', '{"id":4,"status":"done","step":"lattice","kind":"blackbox","f":2.800414691299645,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":4}', 1797742068.234404);
INSERT INTO public.events VALUES ('056dad30117e13ce', 6, 'evaluation', '{"id":5,"status":"done","step":"lattice","kind":"blackbox","f":9.65040954425366,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1797742068.268302);
INSERT INTO public.events VALUES ('056dad30117e13ce', 7, 'evaluation', '{"id":6,"status":"done","step":"quadratic_model","kind":"blackbox","f":3.1551508256858254,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":6}', 1797742068.306538);
INSERT INTO public.events VALUES ('056dad30117e13ce', 9, 'evaluation', '{"id":8,"status":"done","step":"lattice","kind":"blackbox","f":3.357551446832817,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797742068.380595);
INSERT INTO public.events VALUES ('056dad30117e13ce', 11, 'evaluation', '{"id":10,"status":"done","step":"lattice","kind":"blackbox","f":2.800414691299645,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":10}', 1797742068.46822);
INSERT INTO public.events VALUES ('056dad30117e13ce', 12, 'evaluation', '{"id":11,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.783318421299645,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":11}', 1797742068.507466);
INSERT INTO public.events VALUES ('056dad30117e13ce', 16, 'evaluation', '{"id":15,"status":"done","step":"lattice","kind":"blackbox","f":1.9854072890870407,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1797742068.708841);
INSERT INTO public.events VALUES ('056dad30117e13ce', 8, 'evaluation', '{"id":7,"status":"done","step":"lattice","kind":"blackbox","f":4.17463341785529,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797742068.348422);
INSERT INTO public.events VALUES ('056dad30117e13ce', 10, 'evaluation', '{"id":9,"status":"done","step":"nelder_mead","kind":"blackbox","f":12.013649369927988,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797742068.412198);
INSERT INTO public.events VALUES ('056dad30117e13ce', 13, 'evaluation', '{"id":12,"status":"done","step":"lattice","kind":"blackbox","f":0.07755838897212249,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":12}', 1797742068.552342);
INSERT INTO public.events VALUES ('056dad30117e13ce', 14, 'evaluation', '{"id":13,"status":"done","step":"lattice","kind":"blackbox","f":0.48556899652643853,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1797742068.599636);
INSERT INTO public.events VALUES ('056dad30117e13ce', 15, 'evaluation', '{"id":14,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.3327995833095745,"h":0.2114509310634436,"feasible":false,"error":null,"improved":false,"evaluations":14}', 1797742068.636936);
INSERT INTO public.events VALUES ('056dad30117e13ce', 17, 'evaluation', '{"id":16,"status":"done","step":"lattice","kind":"blackbox","f":0.45717874200409625,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797742068.786693);
INSERT INTO public.events VALUES ('056dad30117e13ce', 18, 'evaluation', '{"id":17,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.9630922989721226,"h":0.2114509310634435,"feasible":false,"error":null,"improved":false,"evaluations":17}', 1797742068.844301);
INSERT INTO public.events VALUES ('056dad30117e13ce', 19, 'evaluation', '{"id":18,"status":"done","step":"lattice","kind":"blackbox","f":1.0775583889721225,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797742068.921298);
INSERT INTO public.events VALUES ('056dad30117e13ce', 20, 'evaluation', '{"id":19,"status":"done","step":"lattice","kind":"blackbox","f":4.225366359116392,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797742068.985637);
INSERT INTO public.events VALUES ('056dad30117e13ce', 21, 'evaluation', '{"id":20,"status":"done","step":"quadratic_model","kind":"blackbox","f":1.174207282058254,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1797742069.034348);
INSERT INTO public.events VALUES ('056dad30117e13ce', 22, 'evaluation', '{"id":21,"status":"done","step":"lattice","kind":"blackbox","f":1.3529733429921638,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797742069.068153);
INSERT INTO public.events VALUES ('056dad30117e13ce', 23, 'evaluation', '{"id":22,"status":"done","step":"coordinate","kind":"blackbox","f":0.8090010556460402,"h":0.03854186829188888,"feasible":false,"error":null,"improved":false,"evaluations":22}', 1797742069.109448);
INSERT INTO public.events VALUES ('056dad30117e13ce', 24, 'evaluation', '{"id":23,"status":"done","step":"lattice","kind":"blackbox","f":0.07755838897212249,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797742069.16515);
INSERT INTO public.events VALUES ('056dad30117e13ce', 25, 'evaluation', '{"id":24,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.09849159196605689,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":24}', 1797742069.204866);
INSERT INTO public.events VALUES ('056dad30117e13ce', 26, 'evaluation', '{"id":25,"status":"done","step":"lattice","kind":"blackbox","f":0.04199201197212242,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":25}', 1797742069.245199);
INSERT INTO public.events VALUES ('056dad30117e13ce', 27, 'evaluation', '{"id":26,"status":"done","step":"lattice","kind":"blackbox","f":0.21710620259912405,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1797742069.280856);
INSERT INTO public.events VALUES ('056dad30117e13ce', 28, 'evaluation', '{"id":27,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.1666124939578224,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1797742069.352105);
INSERT INTO public.events VALUES ('056dad30117e13ce', 29, 'evaluation', '{"id":28,"status":"done","step":"lattice","kind":"blackbox","f":1.1786183318353602,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":28}', 1797742069.398211);
INSERT INTO public.events VALUES ('056dad30117e13ce', 30, 'evaluation', '{"id":29,"status":"done","step":"lattice","kind":"blackbox","f":0.19195541696530247,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":29}', 1797742069.443711);
INSERT INTO public.events VALUES ('056dad30117e13ce', 31, 'evaluation', '{"id":30,"status":"done","step":"quadratic_model","kind":"blackbox","f":0.21415558024060402,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1797742069.487404);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 1, 'created', '{"forked_from":null}', 1797742069.540034);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 2, 'evaluation', '{"id":1,"status":"done","step":"start","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":1}', 1797742069.606298);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 3, 'evaluation', '{"id":2,"status":"done","step":"quadratic_model","kind":"blackbox","f":13.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":2}', 1797742069.641874);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 4, 'evaluation', '{"id":3,"status":"done","step":"quadratic_model","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":3}', 1797742069.675094);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 5, 'evaluation', '{"id":4,"status":"done","step":"poll","kind":"blackbox","f":18.990000000000002,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":4}', 1797742069.707215);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 6, 'evaluation', '{"id":5,"status":"done","step":"poll","kind":"blackbox","f":10.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":5}', 1797742069.734847);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 7, 'evaluation', '{"id":6,"status":"done","step":"poll","kind":"blackbox","f":7.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":6}', 1797742069.767508);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 8, 'evaluation', '{"id":7,"status":"done","step":"speculative","kind":"blackbox","f":17.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":7}', 1797742069.802395);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 9, 'evaluation', '{"id":8,"status":"done","step":"quadratic_model","kind":"blackbox","f":9.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":8}', 1797742069.846643);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 10, 'evaluation', '{"id":9,"status":"done","step":"quadratic_model","kind":"blackbox","f":8.190000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":9}', 1797742069.895765);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 11, 'evaluation', '{"id":10,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":true,"evaluations":10}', 1797742069.926751);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 12, 'evaluation', '{"id":11,"status":"done","step":"speculative","kind":"blackbox","f":25.189999999999998,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":11}', 1797742069.968891);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 13, 'evaluation', '{"id":12,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.1899999999999995,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":12}', 1797742069.995999);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 14, 'evaluation', '{"id":13,"status":"done","step":"quadratic_model","kind":"blackbox","f":4.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":13}', 1797742070.057952);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 15, 'evaluation', '{"id":14,"status":"done","step":"nelder_mead","kind":"blackbox","f":8.989999999999998,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":14}', 1797742070.109049);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 18, 'evaluation', '{"id":17,"status":"done","step":"nelder_mead","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":17}', 1797742070.253351);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 19, 'evaluation', '{"id":18,"status":"done","step":"nelder_mead","kind":"blackbox","f":7.989999999999999,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":18}', 1797742070.293183);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 21, 'evaluation', '{"id":20,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":20}', 1797742070.381767);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 23, 'evaluation', '{"id":22,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":22}', 1797742070.485833);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 24, 'evaluation', '{"id":23,"status":"done","step":"poll","kind":"blackbox","f":4.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":23}', 1797742070.537563);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 25, 'evaluation', '{"id":24,"status":"done","step":"poll","kind":"blackbox","f":31.79,"h":1.0,"feasible":false,"error":null,"improved":false,"evaluations":24}', 1797742070.592767);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 27, 'evaluation', '{"id":26,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":26}', 1797742070.667913);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 30, 'evaluation', '{"id":29,"status":"done","step":"poll","kind":"blackbox","f":29.189999999999998,"h":4.0,"feasible":false,"error":null,"improved":false,"evaluations":29}', 1797742070.774824);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 32, 'status', '{"status":"paused","stop_reason":null,"pause_reason":null}', 1797742070.86308);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 16, 'evaluation', '{"id":15,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":15}', 1797742070.167121);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 17, 'evaluation', '{"id":16,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.390000000000001,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":16}', 1797742070.20167);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 20, 'evaluation', '{"id":19,"status":"done","step":"nelder_mead","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":19}', 1797742070.333293);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 22, 'evaluation', '{"id":21,"status":"done","step":"nelder_mead","kind":"blackbox","f":5.19,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":21}', 1797742070.425976);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 26, 'evaluation', '{"id":25,"status":"done","step":"poll","kind":"blackbox","f":18.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":25}', 1797742070.638852);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 28, 'evaluation', '{"id":27,"status":"done","step":"poll","kind":"blackbox","f":18.59,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":27}', 1797742070.708298);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 29, 'evaluation', '{"id":28,"status":"done","step":"poll","kind":"blackbox","f":3.79,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":28}', 1797742070.741423);
INSERT INTO public.events VALUES ('2316946e2a3d3afb', 31, 'evaluation', '{"id":30,"status":"done","step":"poll","kind":"blackbox","f":19.39,"h":0.0,"feasible":true,"error":null,"improved":false,"evaluations":30}', 1797742070.803539);


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('ec6bae70dae8a407');


--
-- Data for Name: keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keys VALUES ('4f2e26903988', 'c47c2ecea654f9bd41b79e4742f8ad6dedf1e381ecaf4baac1ab7e9db52bb742', 'admin', 'operator', NULL, NULL, 1797742061.435623, NULL);
INSERT INTO public.keys VALUES ('da3ed35c90fd', '4ada962ca029db3cb68a4384156a7b7c4f0faab0848ad6f607a9a3ae0acf9bfb', 'user', 'owner', NULL, NULL, 1797742063.071316, NULL);
INSERT INTO public.keys VALUES ('ba845fec3c5b', '9cd0423b93d96b29c7a9a07b91ee0a63bee600a2615d189221ab610ef23e7375', 'user', 'former', NULL, NULL, 1797742064.758288, 1797742066.30671);
INSERT INTO public.keys VALUES ('2dfb47a853125883', '60e01924b9ba654fdb82238f86fffb449ed6c5337dda57dbeb231eff0c959631', 'worker', 'owner', '056dad30117e13ce', 'da3ed35c90fd', 1797742070.886057, NULL);


--
-- Data for Name: receipts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.runs VALUES (1, '445011d673f0e8c1', 'bowl', 'owner', NULL, '{"type":"client"}', 'finished', '{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."}', NULL, 29, 1, 53, 53, 29, NULL, NULL, 0, 1.0099639892578125, 1797742066.94324, 1797742067.953209, 1797742067.94853);
INSERT INTO public.runs VALUES (2, '056dad30117e13ce', 'bowl', 'owner', NULL, '{"type":"client"}', 'running', NULL, NULL, 62, 0, 92, 92, 31, NULL, NULL, 0, 1.544524908065796, 1797742067.977452, 1797742069.521983, 1797742069.496124);
INSERT INTO public.runs VALUES (3, '2316946e2a3d3afb', 'bowl', 'owner', NULL, '{"type":"client"}', 'paused', NULL, NULL, 63, 0, 92, 92, 32, NULL, NULL, 0, 1.3194940090179443, 1797742069.5399, 1797742070.859399, 1797742070.809036);


--
-- Data for Name: states; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.states VALUES ('445011d673f0e8c1', '[]', '{"best_feasible":{"id":18,"x":[1.22164838,-0.68489689,2],"variables":{"a":1.22164838,"b":-0.68489689,"n":2},"outputs":[0.021242086356624387,-0.53675149],"f":0.021242086356624387,"h":0.0},"best_infeasible":{"id":5,"x":[-1.48975283,-0.46711625,2],"variables":{"a":-1.48975283,"b":-0.46711625,"n":2},"outputs":[8.01560460249301,1.9568690800000001],"f":8.01560460249301,"h":3.829336596260047},"counts":{"evaluations":25,"failed":1,"pending":0,"cache_hits":0,"iterations":6,"blocks":25,"surrogate_evaluations":0},"max_bb_eval":25,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,5.0,5.0],"mesh_size":[1.0,1.0,1.0],"h_max":3.829336596260047,"search_errors":0,"mesh_index":[2,2,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":25,"seed":1}},"random":{"state":"313540761424041825699792453962940456285","inc":"194290289479364712180083596243593368443","has_uint32":"0","uinteger":"2467899398"},"ledger":{"history_length":26,"last_id":26,"pending":[],"abandoned":[],"cache_hits":0,"blocks":25},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":0,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"},"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAA"}},"barrier":{"h_max":3.829336596260047,"uses_filter":false,"feasible":17,"front":[4],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[3],"order":"C","data":"wOjR2IeKuL/chnIeJeHEPwAAAAAAAAAA"},"iteration":6,"succeeded_at":5,"last_winner":17,"evaluations":25,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.48373469808883857,"holds_categories":false,"trail":[[0.0,0.0,2.59],[0.0,0.0,0.6708814764506896],[0.0,0.0,0.4501775166292225],[0.0,0.0,0.14832444679859613],[0.0,0.0,0.021242086356624387],[0.0,0.0,0.021242086356624387]],"first_objective":2.59,"waits":[]},"poll":{"rounds":[{"number":1,"level":{"type":"<i8","shape":[3],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAIAAAAAAAAA"},"fans":[{"center":17,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"},"vector":{"type":"<f8","shape":[3],"order":"C","data":"/wGpbJsT6T+PHQdY2XvWv5G2LJ8HZeA/"},"signs":{"type":"<f8","shape":[3],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPA/"},"choices":0}},{"center":4,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[3],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAA"},"vector":{"type":"<f8","shape":[3],"order":"C","data":"fpWZEiJn7T9qWZbH7FvWP7+qLHq4fcc/"},"signs":{"type":"<f8","shape":[3],"order":"C","data":"AAAAAAAA8L8AAAAAAADwPwAAAAAAAPA/"},"choices":0}}],"queue":{"type":"<i8","shape":[7,2],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAADAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAA=="},"out":0,"success":0,"screening":null}],"drawn":1},"schedule":{"accounts":{"quasi_newton":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"burst":0,"turns":0},"speculative":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.04341615353800414,"burst":0,"turns":0},"quadratic_model":{"rate":0.14279042708175732,"gain":0.7069832860717633,"cost":6.962905169436597,"credit":-0.07601217739901744,"burst":0,"turns":4},"nelder_mead":{"rate":0.0,"gain":0.0,"cost":0.46329123015975293,"credit":-0.7829192323099793,"burst":0,"turns":0},"lattice":{"rate":0.25703675406000004,"gain":0.36717758528424316,"cost":5.102867176128189,"credit":0.8689165697201668,"burst":0,"turns":2},"cutting_planes":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.6436053740130268,"burst":0,"turns":0},"coordinate":{"rate":0.0,"gain":0.0,"cost":0.7737809374999999,"credit":-0.7829192323099793,"burst":0,"turns":1},"separable":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.8688317770577602,"burst":0,"turns":0},"poll":{"rate":0.0,"gain":0.0,"cost":0.8573749999999999,"credit":-0.7829192323099793,"burst":0,"turns":1}},"recent_gain":0.45093788402977775},"searches":{"quasi_newton":{"version":1,"state":{"round":null,"turns":{"own_yield":"inf","others_yield":"inf","watched_from":0,"watched_row":-1,"looks":0,"most_looks":4},"secants":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"changes":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""}},"rounds":0,"failures":0,"least_difference":0.0,"previous":-1,"gradient":{"type":"<f8","shape":[0],"order":"C","data":""},"multipliers":{"type":"<f8","shape":[0],"order":"C","data":""}}},"speculative":{"version":1,"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}}},"quadratic_model":{"version":1,"state":{"center":17,"followed":5,"radius":0.04792559614530656,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"TmSAUStP8T8RwaHFGhSKPwRpzQbK82U/tE9hqp+U7T8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"R2tyAhmxD0Cxb/VIbOAFwKxv9Uhs4AXACZYP9eW0JEACX9IbPdnHvZYFo+fDZOi9kwWj58Nk6L1/EKAl5nK+vQ=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"0CUvYooCNT8="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"16NwPQpPNj0="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":true,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[6,9,5,8],"move":2,"reflected":10,"shrunk":0,"tried":1,"ended_at":-1}},"lattice":{"version":1,"state":{"reach":1.8066121810089846,"misses":7}},"cutting_planes":{"version":1,"state":{"center":-1,"radius":0.0,"shape":{"type":"<f8","shape":[0],"order":"C","data":""},"last_gain":0.0,"rows":[],"slopes":{"type":"<f8","shape":[0],"order":"C","data":""},"probed":null,"sent":0,"slope":{"type":"<f8","shape":[0],"order":"C","data":""},"aim":[],"rests_until":0,"ended_at":-1}},"coordinate":{"version":1,"state":{"turn":1}},"separable":{"version":1,"state":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""},"turn":0,"visits":[],"merge":{"values":{"type":"<f8","shape":[0],"order":"C","data":""},"incumbent":-1,"is_out":false}}}},"front":null,"noise":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.0099639892578125,"gained_at":17,"gained_rank":[0.0,0.0,0.021242086356624387],"uncounted_in_a_row":0,"proven_gains":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":{"code":"max_bb_eval","message":"The budget of 25 evaluations (MAX_BB_EVAL) is spent."},"user_points":{"iteration":-1,"points":[]}}}');
INSERT INTO public.states VALUES ('056dad30117e13ce', '[]', '{"best_feasible":{"id":25,"x":[1.37196035,-0.66318628,2,0.55],"variables":{"a":1.37196035,"b":-0.66318628,"n":2,"skin":0.55},"outputs":[0.04199201197212242,-0.7087740699999999],"f":0.04199201197212242,"h":0.0},"best_infeasible":{"id":22,"x":[0.43789799,-0.63421882,2,0.6],"variables":{"a":0.43789799,"b":-0.63421882,"n":2,"skin":0.6},"outputs":[0.8090010556460402,0.19632082999999995],"f":0.8090010556460402,"h":0.03854186829188888},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":0,"iterations":6,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,5.0,2.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":0.03854186829188888,"search_errors":0,"mesh_index":[2,2,1,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1}},"random":{"state":"288175454963529383183225235013342502882","inc":"194290289479364712180083596243593368443","has_uint32":"0","uinteger":"1018183653"},"ledger":{"history_length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"F4oqsozz9T9TMPhu0jjlvwAAAAAAAAhAmpmZmZmZ4T8="},"step":"lattice","kind":"blackbox","h_max":0.03854186829188888,"block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"DEUVWcb5AkDr80Fky7EKQAAAAAAAABBAmpmZmZmZuT8="},"step":"poll","kind":"blackbox","h_max":0.03854186829188888,"block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"F4oqsozz9T9TMPhu0jjlvwAAAAAAAPA/mpmZmZmZ4T8="},"step":"lattice","kind":"blackbox","h_max":0.03854186829188888,"block":33}],"abandoned":[],"cache_hits":0,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":0.03854186829188888,"uses_filter":false,"feasible":24,"front":[21],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[4],"order":"C","data":"UBy90BIaxz+Ai2RVpamdvwAAAAAAAAAAkJmZmZmZqb8="},"iteration":6,"succeeded_at":5,"last_winner":24,"evaluations":29,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.3219477571445565,"holds_categories":false,"trail":[[0.0,0.0,2.800414691299645],[0.0,0.0,1.783318421299645],[0.0,0.0,0.07755838897212249],[0.0,0.0,0.07755838897212249],[0.0,0.0,0.04199201197212242]],"first_objective":9.59,"waits":[{"row":30,"step":"lattice","tag":[]},{"row":31,"step":"poll","tag":[1]},{"row":32,"step":"lattice","tag":[]}]},"poll":{"rounds":[{"number":1,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAACAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":24,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"6/P0REq05z8wKXDiiZvUP88ZiXKwmtw/D1mieqqb2L8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPC/AAAAAAAA8L8="},"choices":0}},{"center":21,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"2o3P4nlF2T/kH5odejXTPwr+tZoCd+E/+qmEjqGc5b8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPC/AAAAAAAA8D8="},"choices":0}}],"queue":{"type":"<i8","shape":[9,2],"order":"C","data":"AQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAYAAAAAAAAA"},"out":1,"success":0,"screening":null}],"drawn":1},"schedule":{"accounts":{"quasi_newton":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.0,"burst":0,"turns":0},"speculative":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.06338354621642724,"burst":0,"turns":0},"quadratic_model":{"rate":0.1477731698697912,"gain":0.4530825680854869,"cost":5.511817888784851,"credit":0.3654135586444536,"burst":0,"turns":2},"nelder_mead":{"rate":0.0,"gain":0.0,"cost":0.4091178990287717,"credit":-0.683082268917864,"burst":0,"turns":0},"lattice":{"rate":0.15622907136838546,"gain":3.0669474100193863,"cost":10.382214013937464,"credit":-0.0003750178798754833,"burst":0,"turns":5},"cutting_planes":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.7566877776468255,"burst":0,"turns":0},"coordinate":{"rate":0.0,"gain":0.0,"cost":0.7114309495023398,"credit":-0.6830822689178638,"burst":0,"turns":0},"separable":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":0.8641369421257626,"burst":0,"turns":0},"poll":{"rate":0.0,"gain":0.0,"cost":0.0,"credit":-0.6830822689178638,"burst":0,"turns":1}},"recent_gain":1.2808219406330617},"searches":{"quasi_newton":{"version":1,"state":{"round":null,"turns":{"own_yield":"inf","others_yield":"inf","watched_from":0,"watched_row":-1,"looks":0,"most_looks":4},"secants":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"changes":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""}},"rounds":0,"failures":0,"least_difference":0.0,"previous":-1,"gradient":{"type":"<f8","shape":[0],"order":"C","data":""},"multipliers":{"type":"<f8","shape":[0],"order":"C","data":""}}},"speculative":{"version":1,"state":{"iteration":-1,"tried":0,"winner":null,"step":{"type":"<f8","shape":[0],"order":"C","data":""}}},"quadratic_model":{"version":1,"state":{"center":24,"followed":24,"radius":0.3,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"Eo3Y9GC/7z+ZySB/qTaXv4DJIH+pNpe/qkr/cLAi8D8="},"hessians":{"type":"<f8","shape":[2,2,2],"order":"C","data":"N15SRRkC9T96bXPzV7PfP3xtc/NXs98/annAY1eU7j9AX9sz+RvsvY1WMm0dPOU9jFYybR085T0ZpA3JbiIYvg=="},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAgLFj9z0="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":true,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[3,5,7,6,0],"move":3,"reflected":8,"shrunk":0,"tried":1,"ended_at":-1}},"lattice":{"version":1,"state":{"reach":0.3,"misses":3}},"cutting_planes":{"version":1,"state":{"center":-1,"radius":0.0,"shape":{"type":"<f8","shape":[0],"order":"C","data":""},"last_gain":0.0,"rows":[],"slopes":{"type":"<f8","shape":[0],"order":"C","data":""},"probed":null,"sent":0,"slope":{"type":"<f8","shape":[0],"order":"C","data":""},"aim":[],"rests_until":0,"ended_at":-1}},"coordinate":{"version":1,"state":{"turn":1}},"separable":{"version":1,"state":{"steps":{"type":"<f8","shape":[0],"order":"C","data":""},"curvatures":{"type":"<f8","shape":[0],"order":"C","data":""},"turn":0,"visits":[],"merge":{"values":{"type":"<f8","shape":[0],"order":"C","data":""},"incumbent":-1,"is_out":false}}}},"front":null,"noise":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.544524908065796,"gained_at":25,"gained_rank":[0.0,0.0,0.04199201197212242],"uncounted_in_a_row":0,"proven_gains":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":{"iteration":-1,"points":[]}}}');
INSERT INTO public.states VALUES ('2316946e2a3d3afb', '[]', '{"best_feasible":{"id":10,"x":[1.0,2.0,3,0.8],"variables":{"a":1.0,"b":2.0,"n":3,"skin":0.8},"outputs":[3.79,-3.0],"f":3.79,"h":0.0},"best_infeasible":{"id":11,"x":[-3.0,2.0,0,1.0],"variables":{"a":-3.0,"b":2.0,"n":0,"skin":1.0},"outputs":[25.189999999999998,1.0],"f":25.189999999999998,"h":1.0},"counts":{"evaluations":30,"failed":0,"pending":3,"cache_hits":1,"iterations":2,"blocks":33,"surrogate_evaluations":0},"max_bb_eval":50,"progress":{"phase":"descent","restarts":0,"note":null,"frame_size":[5.0,1.0,2.0,1.0],"mesh_size":[1.0,1.0,1.0,0.05],"h_max":"inf","search_errors":0,"mesh_index":[2,0,1,2]},"notices":[]}', '{"format":1,"problem":{"name":"bowl","variables":[{"name":"a","type":"real","lower":-5.0,"upper":5.0,"start":3.0},{"name":"b","type":"real","lower":-5.0,"upper":5.0,"start":2.0},{"name":"n","type":"integer","lower":0,"upper":9,"start":4},{"name":"skin","type":"real","lower":0.1,"upper":2.0,"step":0.05,"start":1.0}],"outputs":[{"name":"cost","type":"OBJ"},{"name":"load","type":"PB","upper":0.0}],"parameters":{"max_bb_eval":50,"seed":1,"strategy":"classic"}},"random":{"state":"109061272628499115208492885183907162055","inc":"194290289479364712180083596243593368443","has_uint32":"1","uinteger":"2216497697"},"ledger":{"history_length":30,"last_id":33,"pending":[{"id":31,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAEMAAAAAAAADwPwAAAAAAAABAzczMzMzM8D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":31},{"id":32,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAAAEAAAAAAAAAIQAAAAAAAABRAzczMzMzM7D8="},"step":"poll","kind":"blackbox","h_max":"inf","block":32},{"id":33,"x":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/ZmZmZmZm1j8="},"step":"poll","kind":"blackbox","h_max":"inf","block":33}],"abandoned":[],"cache_hits":1,"blocks":33},"run":{"start":{"starts_tried":1,"design_seed":1016164991,"design_size":0,"design_tried":0,"probes":0,"failures":1,"suggested":[]},"campaign":{"home":{"standing":{"mesh":{"first_level":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAA="},"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="}},"barrier":{"h_max":"inf","uses_filter":false,"feasible":9,"front":[10],"rejected":null},"start":0,"last_success":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="},"iteration":2,"succeeded_at":1,"last_winner":9,"evaluations":30,"failed_polls":0,"polled_finest":false,"search_errors":0,"misfit":0.0,"holds_categories":false,"trail":[[0.0,0.0,7.1899999999999995],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79],[0.0,0.0,3.79]],"first_objective":9.59,"waits":[{"row":30,"step":"poll","tag":[2]},{"row":31,"step":"poll","tag":[2]},{"row":32,"step":"poll","tag":[3]}]},"poll":{"rounds":[{"number":2,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"yTIt20jl6D+FkTMRvDzfP0twT6GqM9k/PwAhQG97oz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8D8="},"choices":0}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"qd/JVRaAyr9eom+bPpvjv3nCwNV2Wug/EmgmVJ7YqT8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPA/AAAAAAAA8D8="},"choices":0}}],"queue":{"type":"<i8","shape":[0,2],"order":"C","data":""},"out":2,"success":0,"screening":null},{"number":3,"level":{"type":"<i8","shape":[4],"order":"C","data":"AgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAABAAAAAAAAAA="},"fans":[{"center":9,"directions":{"type":"ORTHO 2N","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"QtLZMY5syL/eDvwOLr54P34reUYiLMq/DpisifC47j8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAADwvwAAAAAAAPC/AAAAAAAA8L8="},"choices":0}},{"center":10,"directions":{"type":"DOUBLE","variables":{"type":"<i8","shape":[4],"order":"C","data":"AAAAAAAAAAABAAAAAAAAAAIAAAAAAAAAAwAAAAAAAAA="},"vector":{"type":"<f8","shape":[4],"order":"C","data":"wmGaorDq7r/+bLUWKOK2v+83hTyqo8u/EkG7YRD5uz8="},"signs":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8D8AAAAAAADwPwAAAAAAAPC/AAAAAAAA8L8="},"choices":0}}],"queue":{"type":"<i8","shape":[9,2],"order":"C","data":"AAAAAAAAAAADAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAAAAAAAAAAABwAAAAAAAAAAAAAAAAAAAAYAAAAAAAAA"},"out":1,"success":0,"screening":null}],"drawn":3},"schedule":{"accounts":{"speculative":{"rate":0.0,"gain":0.0,"cost":0.7869850230546759,"credit":0.0,"burst":0,"turns":1},"quadratic_model":{"rate":0.17798765833976335,"gain":0.0,"cost":2.2728809666061154,"credit":0.0,"burst":0,"turns":2},"nelder_mead":{"rate":0.023297287810197957,"gain":1.3910008566978231,"cost":6.3274238605730755,"credit":0.0,"burst":0,"turns":10},"poll":{"rate":0.04154418722822409,"gain":0.8281825953567024,"cost":7.918350036383999,"credit":0.0,"burst":0,"turns":11}},"recent_gain":0.8194961517480593},"searches":{"speculative":{"version":1,"state":{"iteration":2,"tried":1,"winner":9,"step":{"type":"<f8","shape":[4],"order":"C","data":"AAAAAAAA8L8AAAAAAAAAAAAAAAAAAPC/oJmZmZmZqT8="}}},"quadratic_model":{"version":1,"state":{"center":9,"followed":9,"radius":1.0,"shape":{"type":"<f8","shape":[2,2],"order":"C","data":"AAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAA8D8="},"hessians":{"type":"<f8","shape":[0],"order":"C","data":""},"penalties":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"errors":{"type":"<f8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"flags":{"type":"|b1","shape":[2],"order":"C","data":"AAA="},"doubts_model":false,"misses":0,"wary":0}},"nelder_mead":{"version":1,"state":{"simplex":[],"move":0,"reflected":20,"shrunk":0,"tried":11,"ended_at":2}}},"front":null,"noise":null},"excursion":null,"restarts":0,"home_credit":0.0,"past_iterations":0,"past_search_errors":0},"clock":{"elapsed":1.3194940090179443,"gained_at":10,"gained_rank":[0.0,0.0,3.79],"uncounted_in_a_row":0,"proven_gains":0},"landmarks":{"type":"<i8","shape":[1],"order":"C","data":"AAAAAAAAAAA="},"stop_reason":null,"user_points":{"iteration":-1,"points":[]}}}');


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


